"""How to read tables where their content does not say. The command line makes a flag of each field."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from os import PathLike
from typing import Any

from tfrsql.errors import TfrsqlError
from tfrsql.lists import as_list


def _option(default: Any, help: str, metavar: str | None = None) -> Any:
    return field(default=default, metadata={"help": help, "metavar": metavar})


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
    """How to read tables where their content does not say. Each applies to every table of a call."""

    layout: str | PathLike[str] | Sequence[str] | Mapping[str, Any] | None = _option(
        (),
        "A TOML file that says how a table is laid out, as `tfrsql layout` prints it. TABLE= aims it at one, "
        "as in population=women.toml.",
        "[TABLE=]FILE",
    )
    sheet: str | None = _option(None, "The sheet of a workbook. FILE:NAME names it for one file.", "NAME")
    table: str | None = _option(None, "The table in a DuckDB or R file. FILE:NAME names it for one.", "NAME")
    where: str | Sequence[str] | None = _option(
        (),
        "Keep the rows that meet this SQL condition, in every table that has or implies its columns. "
        "'population: month = 7' aims at one.",
        "CONDITION",
    )
    encoding: str | None = _option(None, "The encoding of text files, such as cp1250.", "NAME")
    delimiter: str | None = _option(None, "The character between fields, or tab, or space.", "CHARACTER")
    decimal: str | None = _option(None, "The decimal mark: a point or a comma.", "MARK")
    date_format: str | None = _option(
        None, "How dates are written, such as %d/%m/%Y. For day counts: excel, sas or unix.", "FORMAT"
    )
    missing: Sequence[str] = _option((), "A further marker that stands for a missing value.", "TEXT")
    zero: Sequence[str] = _option((), "A marker that stands for a count or rate of 0, such as -.", "TEXT")
    scan_all: bool = _option(False, "Look at every row of a large text file before deciding how to read it.")
    january_first: bool = _option(False, "The population is counted on 1 January: average adjacent years.")
    age_reached: bool = _option(False, "The mother's age is the one she reaches during the year.")
    rates_per: int | None = _option(None, "Rates are per this many women, such as 1000.", "N")

    @property
    def conditions(self) -> list[str]:
        return [text for text in as_list(self.where) if text]

    def __post_init__(self) -> None:
        for name in ("missing", "zero"):
            markers = as_list(getattr(self, name))
            object.__setattr__(self, name, tuple(str(marker).strip() for marker in markers))
        try:
            "".encode(self.encoding or "utf-8")
        except LookupError:
            raise TfrsqlError(f"There is no encoding {self.encoding}. Try utf-8, cp1252 or cp1250.") from None
        if self.decimal not in (None, ".", ","):
            raise TfrsqlError(f"The decimal mark must be '.' or ',', not {self.decimal!r}.")
        if self.delimiter not in (None, "tab", "\\t", "space") and len(self.delimiter or "") != 1:
            raise TfrsqlError(f"The delimiter must be one character, tab or space, not {self.delimiter!r}.")
