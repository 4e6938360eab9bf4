"""The pieces that a section of the page is made of."""

from dataclasses import dataclass, field
from urllib.parse import quote

import pandas as pd

from tfrsql.reporting.csv_text import csv_text
from tfrsql.reporting.svg import Picture, Swatch


@dataclass(frozen=True)
class Download:
    name: str
    rows: pd.DataFrame
    label: str = "CSV"

    @property
    def address(self) -> str:
        """The file itself, as a link."""
        return "data:text/csv;charset=utf-8," + quote(csv_text(self.rows), safe=",:;=+/()")


@dataclass(frozen=True)
class Chart:
    """One picture, or several small ones with a title each, under one legend."""

    title: str
    caption: str
    pictures: list[Picture]
    download: Download
    is_wide: bool = False

    @property
    def legend(self) -> list[Swatch]:
        return list(dict.fromkeys(swatch for picture in self.pictures for swatch in picture.legend))


@dataclass(frozen=True)
class Table:
    """The first cell of a row is its name, and the others are figures."""

    title: str
    caption: str
    header: list[str]
    rows: list[list[str]]
    downloads: list[Download]
    meanings: list[tuple[str, str]] = field(default_factory=list)
    """Terms of the table, explained."""


@dataclass
class Section:
    anchor: str
    title: str
    introduction: str
    charts: list[Chart] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
