"""What tfrsql raises."""

from collections.abc import Sequence


class TfrsqlError(Exception):
    """Bad input or a failed job. The message names the cause and the remedy."""


class UnreadableTable(TfrsqlError):
    """A fault in the content of a table, which the data check lists as a finding."""

    def __init__(self, place: str, problem: str) -> None:
        super().__init__(place, problem)
        self.place, self.problem = place, problem

    def __str__(self) -> str:
        return f"{self.place}: {self.problem}"


class Refusal(UnreadableTable):
    """It shows the table as it was understood, and has command-line arguments that would settle it."""

    def __init__(
        self, place: str, problem: str, rows: str = "", remedies: Sequence[Sequence[str]] = ()
    ) -> None:
        super().__init__(place, problem)
        self.rows, self.remedies = rows, remedies

    def __str__(self) -> str:
        return super().__str__() + (f"\nIt was read as:\n{self.rows}" if self.rows else "")
