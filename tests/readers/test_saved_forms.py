"""Each kind of table, saved in each format and with each habit, reads as the clean one does."""

import bz2
import gzip
import io
import lzma
import re
import sys
import zipfile

import duckdb
import pandas as pd
import pyreadstat
import pytest

from tests.readers.samples import SAMPLES


def text(frame, **options):
    return frame.to_csv(index=False, **options)


def with_figures(frame, write):
    """The counts and weights as text."""
    columns = [c for c in frame if re.fullmatch(r"births|exposure|weight|interviewed|Total|B\dp?", c)]
    return frame.assign(**{column: frame[column].map(write) for column in columns})


def grouped(thousands, decimal):
    return lambda number: f"{number:,}".translate({ord(","): thousands, ord("."): decimal})


def with_dates(frame, write):
    return frame.assign(**{c: frame[c].map(write) for c in frame if frame[c].dtype.kind == "M"})


def with_line(frame, at, line):
    lines = text(frame).splitlines()
    return "\n".join([*lines[:at], line, *lines[at:]]) + "\n"


def zipped(frame):
    with zipfile.ZipFile(archive := io.BytesIO(), "w") as members:
        members.writestr("data/table.csv", text(frame))
        members.writestr("README.txt", "Simulated data")
    return archive.getvalue()


CONTENTS = {
    "csv": text,
    "tsv": lambda f: text(f, sep="\t"),
    "pipes": lambda f: text(f, sep="|"),
    "gzip": lambda f: gzip.compress(text(f).encode()),
    "bzip2": lambda f: bz2.compress(text(f).encode()),
    "xz": lambda f: lzma.compress(text(f).encode()),
    "zip": zipped,
    "decimal commas": lambda f: text(f, sep=";", decimal=","),
    "thousands commas": lambda f: text(with_figures(f, grouped(",", "."))),
    "thousands points": lambda f: text(with_figures(f, grouped(".", ",")), sep=";"),
    "thousands spaces": lambda f: text(with_figures(f, grouped("\u202f", ",")), sep="\t"),
    "thousands apostrophes": lambda f: text(with_figures(f, grouped("'", ".")), sep=";"),
    "byte-order mark": lambda f: text(f, lineterminator="\r\n").encode("utf-8-sig"),
    "utf-16": lambda f: text(f, sep="\t").encode("utf-16"),
    "utf-16 without a mark": lambda f: text(f).encode("utf-16-be"),
    "cp1252": lambda f: text(f).encode("cp1252"),
    "old Mac line ends": lambda f: text(f, lineterminator="\r").encode(),
    "R's row names": lambda f: f.set_axis(range(1, len(f) + 1)).to_csv(sep=" ", index_label=False, quoting=2),
    "all quoted": lambda f: text(f, quoting=1),
    "titles and footnotes": lambda f: (
        f"Table 3, 2019\n\n{text(f)}\nSource: simulated\n1) Provisional data.\n"
    ),
    "empty rows": lambda f: with_line(f, 3, "\n" + "," * (f.shape[1] - 1)),
    "a row of dashes for units": lambda f: with_line(f, 1, "," * (f.shape[1] - 1) + "-"),
    "a repeated header": lambda f: with_line(f, 5, ",".join(f)),
    "a total row": lambda f: text(f) + "Total" + "," * (f.shape[1] - 1) + "12345\n",
    "a stray NUL": lambda f: text(f).replace("\n", "\x00\n", 2),
    "headers as words": lambda f: text(f.rename(columns=lambda name: f" {name.replace('_', ' ').title()} ")),
}
DATES = {
    **{form: lambda day, form=form: day.strftime(form) for form in (
        "%d/%m/%Y", "%m/%d/%Y", "%d.%m.%Y", "%Y/%m/%d", "%d%m%Y", "%Y%m%d", "%d-%b-%y", "%d%b%Y", "%B %d, %Y",
        "%Y-%m-%dT23:30:00-05:00", "%m/%d/%Y 12:00:00 AM",
    )},
    "ddmmyyyy without its first zero": lambda day: int(day.strftime("%d%m%Y")),
    "Excel's serial numbers": lambda day: (day - pd.Timestamp("1899-12-30")).days,
}  # fmt: skip


def in_duckdb(frame, path, statement):
    with duckdb.connect() as con:
        con.register("given", frame)
        con.execute(statement.format(path))


def in_workbook(frame, path):
    with pd.ExcelWriter(path, engine="openpyxl") as book:
        pd.DataFrame({"About": ["Simulated data"]}).to_excel(book, sheet_name="Cover", index=False)
        frame.to_excel(book, sheet_name="Table 1", index=False, startrow=2, startcol=1)


def in_parts(frame, path, write):
    path.mkdir()
    write(frame[:5], path / "a")
    write(frame[5:], path / "b")
    (path / "_SUCCESS").touch()
    (path / "README.md").write_text("Simulated data")
    return path / "*"


FILES = {
    "parquet": lambda f, path: f.to_parquet(path),
    "parquet glob": lambda f, path: in_parts(f, path, pd.DataFrame.to_parquet),
    "csv glob": lambda f, path: in_parts(f, path, lambda part, file: part.to_csv(file, index=False)),
    "partitioned folder": lambda f, path: f.to_parquet(path, partition_cols=[f.columns[0]]),
    "zstd": lambda f, path: in_duckdb(f, path, "COPY given TO '{}' (FORMAT csv, COMPRESSION zstd)"),
    "duckdb": lambda f, path: in_duckdb(f, path, "ATTACH '{}' AS file; CREATE TABLE file.t AS FROM given"),
    "excel": in_workbook,
    "excel with numbers as text": lambda f, path: in_workbook(with_figures(f, grouped(".", ",")), path),
    "stata": lambda f, path: f.to_stata(path, write_index=False, version=118),
    "spss": lambda f, path: pyreadstat.write_sav(f, str(path)),
    "sas": lambda f, path: pyreadstat.write_xport(f, str(path), file_format_version=8),
}


@pytest.fixture(params=SAMPLES)
def sample(request):
    return SAMPLES[request.param]


@pytest.mark.parametrize("form", CONTENTS)
def test_text(read, sample, form):
    sample.check(read(CONTENTS[form](sample.frame), sample.role, sample.by))


@pytest.mark.parametrize("form", FILES)
def test_formats_are_known_by_their_content(read, sample, form, tmp_path):
    path = tmp_path / "table"
    sample.check(read(FILES[form](sample.frame, path) or path, sample.role, sample.by))


@pytest.mark.parametrize("form", DATES)
@pytest.mark.parametrize("name", ["registry", "survey"])
def test_dates(read, name, form):
    sample = SAMPLES[name]
    sample.check(read(text(with_dates(sample.frame, DATES[form])), sample.role, sample.by))


def test_standard_input(read, sample, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(CONTENTS["gzip"](sample.frame))))
    sample.check(read("-", sample.role, sample.by))
