"""What a benchmark is given: data, measurements, a check on the answers, and targets."""

import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from statistics import median
from typing import Any

from benchmarks.process import Measurement, in_new_process, timed

__all__ = ["Bench", "Measurement", "quiet_connection", "timed", "with_source"]


def quiet_connection(**config: Any) -> Any:
    """`tfrsql.connect` without DuckDB's progress bar, which would break up the report."""
    import tfrsql

    return tfrsql.connect(**config).execute("SET enable_progress_bar = false")


@dataclass(frozen=True)
class Runs:
    each: Sequence[Measurement]

    @property
    def typical(self) -> Measurement:
        return sorted(self.each, key=lambda run: run.seconds)[len(self.each) // 2]

    @property
    def megabytes(self) -> float:
        return max(run.megabytes for run in self.each)


def with_source(source: Path, contender: Callable[..., Any], *arguments: Any) -> Any:
    """A contender that imports tfrsql from another source. Its process must not have imported it yet."""
    sys.path.insert(0, str(source))
    try:
        return contender(*arguments)
    finally:
        sys.path.remove(str(source))


@dataclass
class Bench:
    folder: Path
    scale: float = 1.0
    repeats: int = 5
    missed: list[str] = field(default_factory=list)

    def scaled(self, full_size: int, at_least: int = 1) -> int:
        return max(at_least, round(full_size * self.scale))

    def simulated(self, **options: Any) -> Path:
        """The folder that `tfrsql.simulate` writes with these options. Benchmarks share it."""
        import tfrsql

        folder = self.folder / "-".join(f"{name}_{value}" for name, value in sorted(options.items()))
        if not (folder / "births.parquet").exists():
            with quiet_connection() as con:
                tfrsql.simulate(folder, overwrite=True, con=con, **options)
        return folder

    def say(self, text: str) -> None:
        print(f"  {text}", flush=True)

    def measure(
        self, name: str, contender: Callable[..., Any], *arguments: Any, repeats: int | None = None
    ) -> Measurement:
        """The best time and the highest peak memory of several runs, each in a new process."""
        runs = [in_new_process(name, contender, *arguments) for _ in range(repeats or self.repeats)]
        slowest = max(run.seconds for run in runs)
        best = replace(min(runs, key=lambda run: run.seconds), megabytes=max(run.megabytes for run in runs))
        spread = f"   slowest of {len(runs)}: {slowest:.3f} s" if len(runs) > 1 else ""
        figures = f"{best.seconds:>9.3f} s{best.cpu_seconds:>8.2f} s CPU{best.megabytes:>8,.0f} MB"
        self.say(f"{name:<46}{figures}{spread}")
        return best

    def alternate(self, contenders: Mapping[str, Sequence[Any]]) -> list[Runs]:
        """Run each in turn, several times over, so that a slow spell of the machine falls on all alike.

        Each is a function followed by its arguments.
        """
        rounds = [
            [in_new_process(name, *call) for name, call in contenders.items()] for _ in range(self.repeats)
        ]
        found = [Runs(runs) for runs in zip(*rounds, strict=True)]
        for runs in found:
            one = runs.typical
            self.say(
                f"{one.name:<46}{one.seconds:>9.3f} s{one.cpu_seconds:>8.2f} s CPU{runs.megabytes:>8,.0f} MB"
            )
        return found

    def ratio(self, what: str, ours: Runs, theirs: Runs, *, at_most: float | None = None) -> None:
        """The median of the rounds' ratios of time, with their range."""
        ratios = [one.seconds / other.seconds for one, other in zip(ours.each, theirs.each, strict=True)]
        self.target(f"{what} ({min(ratios):.2f} to {max(ratios):.2f})", median(ratios), at_most=at_most)

    def release(self) -> Path:
        """The source of the last release, for `with_source`."""
        from tests.release.checkout import RELEASE, unpack

        folder = self.folder / RELEASE
        return folder if folder.exists() else unpack(folder)

    def agree(self, first: Measurement, *others: Measurement, tolerance: float = 1e-9) -> None:
        """Stop unless the answers are the same numbers, or tables with the same rows in the same order.

        A table's columns are those of the first answer. NULLs must match, and a column of nothing else fails.
        """
        import pandas as pd

        def table(answer: Any) -> pd.DataFrame:
            is_table = isinstance(answer, pd.DataFrame | dict)
            return pd.DataFrame(answer if is_table else {"answer": pd.Series(answer)}).reset_index(drop=True)

        def plain(column: "pd.Series[Any]") -> "pd.Series[Any]":
            return column.astype(float if pd.api.types.is_numeric_dtype(column) else "string")

        expected = table(first.answer)
        if expected.empty or expected.isna().all().any():
            raise SystemExit(f"{first.name} gave no figures to compare.")
        for other in others:
            try:
                pd.testing.assert_frame_equal(
                    table(other.answer)[expected.columns].apply(plain),
                    expected.apply(plain),
                    rtol=0,
                    atol=tolerance,
                )
            except (AssertionError, KeyError) as error:
                raise SystemExit(f"{other.name} and {first.name} disagree: {error}") from None
        self.say(f"The answers agree within {tolerance:g}.")

    def expect(self, holds: bool, what: str) -> None:
        """Stop unless this holds of an answer that has no peer."""
        if not holds:
            raise SystemExit(f"It does not hold that {what}.")

    def target(
        self, what: str, value: float, *, at_least: float | None = None, at_most: float | None = None
    ) -> None:
        """Print a ratio or another figure, with its target if it has one."""
        verdict = ""
        if at_least is not None or at_most is not None:
            met = (at_least is None or value >= at_least) and (at_most is None or value <= at_most)
            bound = f"at least {at_least:g}" if at_most is None else f"at most {at_most:g}"
            verdict = f"   target {bound}: {'met' if met else 'MISSED'}"
            if not met:
                self.missed.append(what)
        self.say(f"{what:<62}{value:>9.2f}{verdict}")
