"""What a layout can state. Each field is a key of its TOML file, with an example and its meaning."""

from collections.abc import Mapping
from dataclasses import Field, dataclass, field, fields, replace
from typing import Any

from tfrsql.errors import TfrsqlError

HOLDS = {"births": "births", "rates": "rate", "women": "exposure", "men": "exposure"}


class LayoutMistake(TfrsqlError):
    """A layout that is badly written, or that does not fit its table."""


def _key(example: str, help: str, *, of_rows: bool = False) -> Any:
    return field(default=None, metadata={"example": example, "help": help, "of_rows": of_rows})


@dataclass(frozen=True, kw_only=True)
class Layout:
    """None is what it leaves to be guessed."""

    holds: str | None = _key('"women"', "What the figures are: births, rates, women or men.")
    sheet: str | None = _key('"Table 1"', "The sheet of a workbook.")
    encoding: str | None = _key('"cp1250"', "The encoding of a text file.")
    delimiter: str | None = _key('";"', "The character between fields, or tab, or space.")
    header: int | str | None = _key(
        '"Age group"', "The row that names the columns: its number or one of its cells, or 0.", of_rows=True
    )
    header_lines: int | None = _key("2", "How many rows the header has, without empty ones.", of_rows=True)
    first_row: int | str | None = _key("6", "The first row of data: its number or first cell.", of_rows=True)
    last_row: int | str | None = _key("40", "The last row of data: its number or first cell.", of_rows=True)
    stop_at: str | None = _key('"Table 2*"', "The first cell of the row after the data.", of_rows=True)
    skip: list[str] | None = _key(
        '["of which*"]', "The first filled cells of rows to leave out.", of_rows=True
    )
    first_column: int | None = _key("2", "The number of the table's first column.", of_rows=True)
    last_column: int | None = _key("8", "The number of its last column.", of_rows=True)
    blocks: str | None = _key('"Population, {sex}"', "The heading above each block of rows.", of_rows=True)
    fill_down: list[str] | None = _key('["Year"]', "Columns whose label holds for the empty cells below it.")
    wide: list[str] | None = _key('"{year} | {sex}"', "The names of the columns that hold the figures.")
    use: list[str] | None = _key('["Year", "Age"]', "The only columns to keep, beside those named above.")
    drop: list[str | int] | None = _key('["Change*", 7]', "Columns to leave out, by name or number.")
    where: list[str] | None = _key("\"Area = 'North'\"", "SQL conditions for the rows to keep.")
    separate: list[str] | None = _key('["Country"]', "Columns whose values must never be added together.")
    decimal: str | None = _key('","', "The decimal mark.")
    date_format: str | None = _key('"%d/%m/%Y"', "How dates are written, or excel, sas or unix.")
    missing: list[str] | None = _key('["n.e."]', "Markers for a missing value.")
    zero: list[str] | None = _key('["-"]', "Markers for 0.")
    unit: int | str | None = _key("1000", "What one stands for in the counts, or the column that says so.")
    rates_per: int | None = _key("1000", "Rates are per this many women.")
    age_reached: bool | None = _key("true", "The mother's age is the one she reaches during the year.")
    counted_on: str | None = _key(
        '"31 December"', "When women were counted: 1 January, 31 December, mid-year."
    )
    columns: Mapping[str, str | int] | None = _key(
        '{ age = "Edad", year = 2020 }', "For each of our columns, the file's column, a number or SQL."
    )
    labels: Mapping[str, Mapping[str, str]] | None = _key(
        '{ age = { "Teenagers" = "15-19" } }', "For a column, what each of its labels means."
    )

    source: str = ""
    """How messages name it. A guess has no name."""
    lines: Mapping[tuple[str, ...], int] = field(default_factory=dict)
    """The line of each key in its file."""

    @property
    def stated(self) -> dict[str, Any]:
        return {name: value for name in KEYS if (value := getattr(self, name)) is not None}

    def under(self, other: "Layout") -> "Layout":
        """The other layout, completed from this one. The entries of columns and labels count singly."""
        merged = self.stated | other.stated
        for name in ("columns", "labels"):
            merged[name] = {**self.stated.get(name, {}), **other.stated.get(name, {})} or None
        for name in ("where", "drop", "separate"):
            merged[name] = list(dict.fromkeys(self.stated.get(name, []) + other.stated.get(name, []))) or None
        return replace(other, **merged)

    def place(self, *key: str) -> str:
        found = (self.lines[key[:length]] for length in range(len(key), 0, -1) if key[:length] in self.lines)
        return f"{self.source or 'The guessed layout'}{next((f', line {line}' for line in found), '')}"

    def mistake(self, problem: str, *key: str) -> LayoutMistake:
        return LayoutMistake(f"{self.place(*key)}: {problem}")


KEYS: dict[str, Field[Any]] = {key.name: key for key in fields(Layout) if key.metadata}
