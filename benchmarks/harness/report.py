"""Writes the results as Markdown tables and as a plot."""

from collections.abc import Mapping
from pathlib import Path

from .comparison import Comparison, Row
from .store import Figures
from .tools import Failure

Result = Comparison | Failure

COLUMNS = """| Row | What | Against | Theirs | Ours | Ratio | Note |
|---|---|---|--:|--:|--:|---|"""


def machine(figures: Figures) -> str:
    def giga(name: str) -> str:
        return f"{figures[name] / 1e9:.0f}"

    return (
        f"{figures.words('processor')}; {figures.words('software')}.\n"
        f"One core: FMA peak {giga('fma')} GFLOP/s; "
        f"OpenBLAS's dgemm ({figures.words('core')}) {giga('dgemm')} GFLOP/s; "
        f"memory {giga('read')} GB/s reading and {giga('rewrite')} GB/s rewriting; "
        f"{giga('cached')} GB/s rewriting 8 MB.\n"
        f"All cores together: {giga('read_all')} GB/s reading and "
        f"{giga('rewrite_all')} GB/s rewriting.\n\n"
    )


def tables(sections: Mapping[str, list[Row]], results: Mapping[Row, Result]) -> str:
    """Returns a table for each section that has results."""
    text = ""
    for heading, rows in sections.items():
        body = "".join(_line(row, results[row]) for row in rows if row in results)
        if body:
            text += f"### {heading}\n\n{COLUMNS}\n{body}\n"
    return text


def plot(results: Mapping[Row, Result], path: Path) -> None:
    """Draws each speed-up that has a floor, beside that floor."""
    # Slow to import, and without type hints in Debian's version.
    from matplotlib.figure import Figure  # type: ignore

    found = {row: it for row, it in results.items() if row.floor and isinstance(it, Comparison)}
    if not found:
        return
    names = [row.name for row in found]
    ratios = [row.ratio(it) for row, it in found.items()]
    floors = [row.floor or 1 for row in found]
    figure = Figure(figsize=(9, 1.2 + 0.28 * len(found)), layout="constrained")
    axes = figure.subplots()
    axes.barh(
        names, ratios, color=["#0072b2" if r >= f else "#d55e00" for r, f in zip(ratios, floors)]
    )
    axes.scatter(floors, names, marker="|", s=220, color="black", zorder=3, label="floor")
    for name, ratio, floor in zip(names, ratios, floors):
        axes.text(1.08 * max(ratio, floor), name, f"{_digits(ratio)}×", va="center")
    axes.set(xscale="log", xlim=(min(0.5, 0.8 * min(ratios)), 2.5 * max(ratios + floors)))
    axes.set(xlabel="times as fast as the row's peer", ylim=(len(found) - 0.4, -0.6))
    axes.xaxis.set_major_formatter("{x:g}")
    axes.legend(loc="upper right")
    figure.savefig(path, dpi=120)


def misses(results: Mapping[Row, Result]) -> str:
    """Returns a line for each row that misses its target."""
    text = ""
    for row, result in results.items():
        if isinstance(result, Comparison) and (row.margin(result) or 1) < 1:
            target = f"at most {row.ceiling:g}" if row.ceiling else f"at least {row.floor:g}"
            text += f"{row.name}: {_digits(row.ratio(result))}, and should be {target}\n"
    return text


def _line(row: Row, result: Result) -> str:
    if isinstance(result, Failure):
        figures = ["", "", "**failed**", str(result).splitlines()[0][:60]]
    else:
        amounts = [_amount(value, result.counts) for value in (result.theirs, result.ours)]
        ratio = f"{_digits(row.ratio(result))}{' of theirs' if row.ceiling else '×'}"
        noise = [] if result.spread is None else [f"±{result.spread:.0%}"]
        figures = [*amounts, ratio, "; ".join(filter(None, [*noise, result.note]))]
    return "| " + " | ".join([f"`{row.name}`", row.title, row.against, *figures]) + " |\n"


def _amount(value: float, count: bool) -> str:
    if count:
        return f"{value:,.0f}" if value < 1e6 else f"{_digits(value / 1e6)} M"
    return f"{_digits(value * 1e3)} ms" if value < 1 else f"{_digits(value)} s"


def _digits(value: float) -> str:
    return f"{value:,.{0 if value >= 100 else 1 if value >= 10 else 2}f}"
