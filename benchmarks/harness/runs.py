"""The rows of a cold ``restiff run``, in rounds that alternate with CHOLMOD on the same changes."""

import json
import statistics
import subprocess
import time
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from . import cold, peers, structures, tools
from .comparison import Comparison, Row, agree, paired
from .store import Figures, Store, lines
from .structures import LATTICE, ROOF
from .tools import CORES

ROUNDS = 3
STEPS, STEPS_OF_32, WHAT_IFS = 400, 100, 960

UPDOWN, STEP = "cholmod_updown", "updown, back substitution"
# A name, a title, the peer's work, and the floors for one thread and for all.
KINDS: list[tuple[str, str, str, float | None, float | None]] = [
    ("rank1", "One member's update", UPDOWN, 1, 1.3),
    ("rank32", "Update of 32 members", UPDOWN, 4, 6),
    ("step", "Checked step with all results", STEP, 1.3, 2.2),
    ("watch", "Step watching one node", "refactor, solve", None, 300),
    ("what-if", "What-if with its extremes", STEP, 5, None),
    ("first", "Ordering and first factorization", "analyse, factorize", None, 0.6),
    ("whole", f"Whole process of {STEPS} steps", "those calls alone", None, 1.3),
]


def rows() -> Iterator[Row]:
    for name, title, against, *floors in KINDS:
        for threads, label, floor in zip(("one", "all"), ("one thread", "all cores"), floors):
            for work in (ROOF, LATTICE) if floor else ():
                compare = partial(_compare, work=work, series=f"{name}.{threads}")
                yield Row(
                    f"run/{name}/{threads}/{work}", f"{title}, {label}", against, compare, floor
                )


def _compare(store: Store, work: str, series: str) -> Comparison:
    found = store.get(f"run.{work}", partial(_measure, store, work))
    return paired(found.array(f"theirs.{series}"), found.array(f"ours.{series}"))


@dataclass(frozen=True)
class _Run:
    """The results of each step, the time at which each was printed, and the time in all."""

    steps: list[dict[str, Any]]
    printed: list[float]
    seconds: float

    def each(self) -> float:
        """Returns the mean time from one result to the next, in the second half."""
        half = len(self.steps) // 2
        return (self.printed[-1] - self.printed[-1 - half]) / half

    def update(self) -> float:
        later = [step["seconds"] for step in self.steps[-(len(self.steps) // 2) :]]
        return float(statistics.mean(it["update"] + it["factor"] for it in later))

    def check(self, theirs: Figures, step: int) -> "_Run":
        """Fails unless a step's longest translation is that of the peer's answer."""
        longest = np.linalg.norm(theirs.array("answer").reshape(-1, 3), axis=1).max()
        agree(np.array([longest]), np.array([cold.largest(self.steps[step])]))
        return self


def _run(model: object, threads: int, *options: object) -> _Run:
    command = [tools.OURS.launcher(), "run", model, "--threads", threads, *cold.SUMMARY, *options]
    output, printed = [], []
    with tools.scratch("run.log").open("w") as log:
        start = time.perf_counter()
        with subprocess.Popen(
            list(map(str, command)), stdout=subprocess.PIPE, stderr=log
        ) as process:
            assert process.stdout
            for line in process.stdout:
                output.append(line)
                printed += [time.perf_counter()] if b'"status"' in line else []
        seconds = time.perf_counter() - start
    if process.returncode:
        raise tools.Failure(f"a run failed; see the logs in {tools.WORK}")
    return _Run(json.loads(b"".join(output))["steps"], printed, seconds)


def _measure(store: Store, work: str) -> str:
    """On all cores, each of CHOLMOD's calls counts with whichever number of threads is faster."""
    times: dict[str, list[float]] = defaultdict(list)

    def note(series: str, theirs: float, ours: float) -> None:
        times[f"theirs.{series}"].append(theirs)
        times[f"ours.{series}"].append(ours)

    def peer(rank: int, steps: int, threads: int) -> Figures:
        problem, core = tools.problem(work, rank * steps // 2), peers.core(store, work)
        return Figures(tools.native("cholmod", problem, f"run{rank}", core=core, threads=threads))

    model = tools.model(work, STEPS)
    for _ in range(ROUNDS):
        one = _run(model, 1)
        alone = peer(1, STEPS, 1)
        step = alone["modification"] + alone["substitution"]
        note("rank1.one", alone["modification"], one.check(alone, -2).update())
        note("step.one", step, one.each())
        note(
            "what-if.one",
            step,
            _run(tools.model(work, WHAT_IFS, keep=False), 1).check(alone, STEPS // 2).each(),
        )

        every = _run(model, CORES).check(alone, -2)
        both = peer(1, STEPS, CORES)
        best = {
            name: min(alone[name], both[name])
            for name in ("modification", "substitution", "first", "afresh")
        }
        step = best["modification"] + best["substitution"]
        first = every.steps[0]["seconds"]
        note("rank1.all", best["modification"], every.update())
        note("step.all", step, every.each())
        note("first.all", best["first"], first["order"] + first["factor"])
        note("whole.all", best["first"] + STEPS * step, every.seconds)
        note(
            "watch.all",
            best["afresh"],
            _run(model, CORES, "--watch", structures.named(work).watched()).each(),
        )

        many = tools.model(work, STEPS_OF_32, 32)
        one, theirs, every = _run(many, 1), peer(32, STEPS_OF_32, 1), _run(many, CORES)
        note("rank32.one", theirs["modification"], one.check(theirs, -2).update())
        note("rank32.all", theirs["modification"], every.check(theirs, -2).update())
    return lines(**times)
