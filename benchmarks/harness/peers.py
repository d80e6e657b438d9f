"""Measures the machine and the native peers."""

import os
import platform
import re
from pathlib import Path

from . import tools
from .store import Figures, Store, lines
from .turns import Peer

# OpenBLAS's kernels that are worth a try beside its own choice, by the flag that they need.
CORES = {"avx512f": "SkylakeX", "avx2": "Haswell", "clzero": "Zen"}
CPU_INFO = Path("/proc/cpuinfo")
PACKAGES = ["libsuitesparse-dev", "libopenblas-dev", "libeigen3-dev"]


def machine(store: Store) -> Figures:
    """The processor, its limits, and OpenBLAS's fastest kernel for it."""

    def memory(task: str, megabytes: int, threads: int) -> float:
        return Figures(tools.native("machine", task, megabytes, threads))["rate"]

    def measure() -> str:
        info = CPU_INFO.read_text()
        cores = [None, *_cores()]
        trials = [Figures(tools.native("machine", "dgemm", core=core)) for core in cores]
        best = max(trials, key=lambda trial: trial["rate"])
        name = re.search(r"model name\s*: (.*)", info)
        return lines(
            processor=f"{name[1] if name else platform.machine()}, {os.cpu_count()} cores",
            software=_software(),
            core=best.words("core"),
            dgemm=best["rate"],
            fma=max(Figures(tools.native("machine", "fma"))["rate"] for _ in range(5)),
            read=memory("read", 400, 1),
            rewrite=memory("rewrite", 400, 1),
            cached=memory("rewrite", 8, 1),
            read_all=memory("read", 400, tools.CORES),
            rewrite_all=memory("rewrite", 400, tools.CORES),
        )

    return store.get("machine", measure, peer=True)


def trial(store: Store, workload: str, task: str = "factor") -> Figures:
    """Runs CHOLMOD alone. Small blocks may suit another of OpenBLAS's kernels, so two get a try."""

    def measure() -> str:
        trials = [
            tools.native("cholmod", tools.problem(workload), task, core=it) + lines(core=it)
            for it in {_core(store), *_cores()[-1:]}
        ]
        return min(trials, key=lambda it: Figures(it)["seconds"])

    return store.get(f"cholmod.{workload}.{task}", measure, peer=True)


def core(store: Store, workload: str, task: str = "factor") -> str:
    """Returns OpenBLAS's best kernel for a workload."""
    return trial(store, workload, task if task == "losses" else "factor").words("core")


def cholmod(store: Store, workload: str, task: str) -> Peer:
    best = core(store, workload, task)
    return Peer(tools.driver("cholmod", tools.problem(workload), task, core=best))


def eigen(workload: str, rank: int) -> Peer:
    return Peer(tools.driver("eigen", tools.problem(workload), rank))


def _cores() -> list[str]:
    flags = CPU_INFO.read_text().split()
    return [core for flag, core in CORES.items() if flag in flags]


def _core(store: Store) -> str:
    """The kernel found earlier will do, so that one row need not wait for all of the above."""
    return (store.kept("machine") or machine(store)).words("core")


def _software() -> str:
    found = [tools.execute([tools.JAVA, "--version"]).splitlines()[0]]
    try:
        found += tools.execute(
            ["dpkg-query", "-W", "-f", "${Package} ${Version}\n", *PACKAGES]
        ).splitlines()
    except tools.Failure:
        found.append("peers not from Debian")
    return ", ".join(found)
