"""Builds and starts the programs, and writes their input files."""

import functools
import os
import shlex
import subprocess
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from . import problems, structures

HERE = Path(__file__).resolve().parent.parent
ROOT = HERE.parent
TARGET = HERE / "target"
WORK = TARGET / "work"
JAVA_HOME = os.environ.get("JAVA_HOME")
JAVA = Path(JAVA_HOME, "bin", "java") if JAVA_HOME else "java"

CORES = len(os.sched_getaffinity(0))
COMPILER_FLAGS = [
    "-pthread",
    "-std=c++17",
    "-O3",
    "-march=native",
    "-ffp-contract=fast",
    "-DNDEBUG",
]
INCLUDES = ["-isystem", "/usr/include/suitesparse", "-isystem", "/usr/include/eigen3"]
# OpenBLAS is linked first, so that CHOLMOD calls it whatever the system's BLAS is.
LIBRARIES: dict[str, list[str]] = {
    "cholmod": ["-Wl,--no-as-needed", "-lopenblas", "-lcholmod"],
    "eigen": [],
    "machine": ["-lopenblas"],
}


class Failure(Exception):
    """A program failed, or two answers differ."""


def execute(command: Iterable[object], environment: Mapping[str, str] | None = None) -> str:
    """Returns the standard output of a command."""
    words = [str(word) for word in command]
    try:
        done = subprocess.run(
            words,
            cwd=ROOT,
            stdin=subprocess.DEVNULL,
            env={**os.environ, **(environment or {})},
            capture_output=True,
            encoding="utf-8",
        )
    except OSError as error:
        raise Failure(f"cannot start {words[0]}: {error.strerror}") from error
    if done.returncode:
        output = done.stdout[-2000:] + done.stderr[-2000:]
        raise Failure(f"exit status {done.returncode} from {shlex.join(words)}\n{output}")
    return done.stdout


def native(name: str, *arguments: object, core: str | None = None, threads: int = 1) -> str:
    """Runs one of the drivers, and returns its figures."""
    return execute(driver(name, *arguments, core=core, threads=threads))


def driver(name: str, *arguments: object, core: str | None = None, threads: int = 1) -> list[str]:
    """Returns the command of a driver, with OpenBLAS's kernel for a core if one is named."""
    sources = [HERE / "native" / f"{name}.cpp", HERE / "native" / "driver.h"]
    command = [
        os.environ.get("CXX", "g++"),
        *COMPILER_FLAGS,
        *INCLUDES,
        sources[0],
        *LIBRARIES[name],
    ]
    program = _made(WORK / name, sources, lambda path: execute([*command, "-o", path]))
    settings = [f"OPENBLAS_NUM_THREADS={threads}", "OMP_THREAD_LIMIT=1"]
    # Transparent huge pages, which the launcher gives the JVM too.
    settings.append("GLIBC_TUNABLES=glibc.malloc.hugetlb=1")
    settings += [f"OPENBLAS_CORETYPE={core}"] if core else []
    return ["env", *settings, str(program), *map(str, arguments)]


@dataclass(frozen=True)
class Build:
    """A checkout of Restiff. The benchmarks' own classes always come from this one."""

    root: Path

    def java(self, figures: Path, *arguments: object) -> list[str]:
        """Returns the command that runs a main class with the launcher's options."""
        options = [f"@{self.root / 'src/dist/lib/jvm.options'}"]
        if Path("/sys/kernel/mm/transparent_hugepage").is_dir():
            options.append(f"@{self.root / 'src/dist/lib/linux.options'}")
        options += os.environ.get("JAVA_OPTS", "").split()
        path = _classpath().split(os.pathsep)
        if self.root != ROOT:
            jars = self.launcher().parent.glob("target/launcher/build.*/lib/*.jar")
            path = [*map(str, jars), *(it for it in path if "restiff-" not in Path(it).name)]
        words = [JAVA, *options, f"-Dfigures={figures}", "-cp", os.pathsep.join(path), *arguments]
        return [str(word) for word in words]

    def launcher(self) -> Path:
        """Returns the launcher, once it has built the product."""
        return _built(self.root / "restiff")


OURS = Build(ROOT)


def build_of(commit: str) -> Build:
    """Returns a copy of a commit among the working files."""
    root = TARGET / "commits" / commit
    if not root.exists():
        archive, unpacked = scratch("commit.tar"), root.with_suffix(".part")
        execute(["git", "archive", "-o", archive, commit])
        unpacked.mkdir(parents=True, exist_ok=True)
        execute(["tar", "-xf", archive, "-C", unpacked])
        unpacked.rename(root)
    return Build(root)


def java(figures: Path, *arguments: object) -> None:
    """Runs a main class on this checkout."""
    execute(OURS.java(figures, *arguments))


@functools.cache
def _built(launcher: Path) -> Path:
    execute([launcher, "--version"])
    return launcher


def problem(name: str, changed: int = problems.CHANGED) -> Path:
    """Returns the file with a workload's matrix and changes."""
    sources = [Path(problems.__file__), Path(structures.__file__)]
    return _made(
        WORK / f"{name}-{changed}.bin", sources, lambda path: problems.write(name, path, changed)
    )


def model(name: str, steps: int = 0, rank: int = 1, keep: bool = True) -> Path:
    """Returns a workload's model file."""
    return _made(
        WORK / f"{name}-{steps}-{rank}-{keep}.xml",
        [Path(structures.__file__)],
        lambda path: path.write_text(
            "\n".join(structures.model_lines(structures.named(name), steps, rank, keep))
        ),
    )


def design(name: str, members: int) -> dict[str, object]:
    """Returns the parameters of a benchmark on a workload's model and some scattered members."""
    listing = scratch(f"{name}-{members}-members")
    listing.write_text("\n".join(map(str, structures.named(name).scattered(members))))
    return {"model": model(name), "members": listing}


def scratch(name: str) -> Path:
    """Returns a path among the working files, at which there is no file yet."""
    WORK.mkdir(parents=True, exist_ok=True)
    (WORK / name).unlink(missing_ok=True)
    return WORK / name


@functools.cache
def _classpath() -> str:
    sources = [*ROOT.glob("*/src/main/**/*"), *ROOT.glob("*/pom.xml"), ROOT / "pom.xml"]
    listing = TARGET / "classpath"
    if _outdated(listing, sources) or not all(
        map(os.path.exists, listing.read_text().split(os.pathsep))
    ):
        execute(
            [
                "mvn",
                "-B",
                "-q",
                "-Pbenchmarks",
                "-pl",
                "benchmarks",
                "-am",
                "-Dmaven.test.skip",
                "package",
            ]
        )
        listing.touch()
    return os.pathsep.join([str(TARGET / "classes"), listing.read_text()])


def _made(path: Path, sources: list[Path], make: Callable[[Path], object]) -> Path:
    if _outdated(path, sources):
        partial = scratch("partial")
        make(partial)
        partial.replace(path)
    return path


def _outdated(path: Path, sources: list[Path]) -> bool:
    return not path.exists() or any(
        source.stat().st_mtime > path.stat().st_mtime for source in sources
    )
