"""Runs one contender in a process of its own, so that its time and memory are its alone."""

import resource
import sys
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from multiprocessing import get_context
from pathlib import Path
from typing import Any

_timed_blocks: list[tuple[float, float]] = []


@dataclass(frozen=True)
class Measurement:
    name: str
    seconds: float
    megabytes: float
    answer: Any
    cpu_seconds: float = 0.0
    """Summed over the threads. On a busy machine it varies less than `seconds`."""


@contextmanager
def timed() -> Iterator[None]:
    """In a contender, count only this block's time. Without one, the whole call counts."""
    started, cpu_started = time.perf_counter(), time.process_time()
    yield
    _timed_blocks.append((time.perf_counter() - started, time.process_time() - cpu_started))


def in_new_process(name: str, contender: Callable[..., Any], *arguments: Any) -> Measurement:
    with ProcessPoolExecutor(1, mp_context=get_context("spawn")) as process:
        return process.submit(in_this_process, name, contender, *arguments).result()


def in_this_process(name: str, contender: Callable[..., Any], *arguments: Any) -> Measurement:
    _timed_blocks.clear()
    with timed():
        answer = contender(*arguments)
    *blocks, whole_call = _timed_blocks
    seconds, cpu_seconds = map(sum, zip(*(blocks or [whole_call]), strict=True))
    return Measurement(name, seconds, _peak_bytes() / 1e6, answer, cpu_seconds)


def _peak_bytes() -> int:
    if sys.platform == "darwin":
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    # On Linux ru_maxrss starts from the parent's peak.
    return 1024 * int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0])
