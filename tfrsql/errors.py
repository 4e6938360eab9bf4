"""What tfrsql raises."""


class TfrsqlError(Exception):
    """Bad input or a failed job. The message names the cause and the remedy."""


class UnreadableTable(TfrsqlError):
    """A fault in the content of a table, which the data check lists as a finding."""

    def __init__(self, place: str, problem: str) -> None:
        super().__init__(place, problem)
        self.place, self.problem = place, problem

    def __str__(self) -> str:
        return f"{self.place}: {self.problem}"
