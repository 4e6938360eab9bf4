"""Forms that a format's own documentation allows, and files in legacy encodings."""

import json
from datetime import date

import pandas as pd
import pyreadstat
import pytest

from tests.readers.samples import rows
from tfrsql import TfrsqlError
from tfrsql.readers.formats.packing import zstd


def px(time, figures):
    head = 'CHARSET="ANSI";\nAXIS_VERSION="2013";\nSTUB="age";\nHEADING="t";\nVALUES("age")="20";\n'
    return f'{head}TIMEVAL("t")={time};\nDATA=\n{figures};\n'


@pytest.mark.parametrize(
    ("time", "part", "expected"),
    [
        ('TLIST(A1,"2019"-"2021")', None, [(2019,), (2020,), (2021,)]),
        ('TLIST(A1, "2021-2019")', None, [(2021,), (2020,), (2019,)]),
        ('TLIST(A1),"2017","2019","2021"', None, [(2017,), (2019,), (2021,)]),
        ('TLIST(Q1,"20194"-"20202")', "quarter", [(2019, 4), (2020, 1), (2020, 2)]),
        ('TLIST(M1,"201911"-"202001")', "month", [(2019, 11), (2019, 12), (2020, 1)]),
        ("TLIST(M1),202001,202002,202003", "month", [(2020, 1), (2020, 2), (2020, 3)]),
    ],
)
def test_the_times_of_a_px_file(read, time, part, expected):
    table = read(px(time, "100 200 300")).sort_values("births")
    assert list(table[["year", *[part] * bool(part)]].itertuples(index=False, name=None)) == expected


@pytest.mark.parametrize("status", [["-", "..", "p"], {"0": "-", "1": "..", "2": "p"}])
def test_a_status_tells_nil_from_missing(read, status):
    dimensions = {
        "age": {"category": {"index": ["20", "21", "22"]}},
        "year": {"category": {"index": ["2020"]}},
    }
    content = {"class": "dataset", "id": ["age", "year"], "size": [3, 1], "dimension": dimensions}
    table = read(json.dumps(content | {"value": [None, 0, 0], "status": status}).encode())
    assert rows(table, "age", "births") == [(20, 0), (21, None), (22, 0)]


def test_any_number_of_eurostats_flags(read):
    table = read("age,geo\\time\t2020\t2021\nY20,A\t5 bdeps\t1\nY21,A\t: bcdu\t1\nY22,A\t7 bdep@C\t1\n")
    table = table[table.year == 2020]
    assert rows(table, "age", "births") == [(20, 5), (21, None), (22, 7)]


@pytest.mark.parametrize(
    ("kind", "display", "start", "per_day"),
    [
        *[
            ("xport", name, date(1960, 1, 1), 1)
            for name in ("MONYY7.", "YYMMDDN8.", "WORDDATE.", "E8601DA10.", "YYQ6.")
        ],
        ("xport", "DTDATE9.", date(1960, 1, 1), 86_400),
        *[("sav", name, date(1582, 10, 14), 86_400) for name in ("MOYR8", "QYR8", "EDATE10", "YMDHMS19")],
    ],
)
def test_a_date_format_makes_a_number_a_date(read, tmp_path, kind, display, start, per_day):
    frame = pd.DataFrame(
        {"birth_date": [float((date(2020, 3, 9) - start).days * per_day), None], "age": 20.0}
    )
    getattr(pyreadstat, f"write_{kind}")(frame, str(tmp_path / "b"), variable_format={"birth_date": display})
    days = read(tmp_path / "b").birth_date
    assert days[0] == pd.Timestamp(2020, 3, 9) and pd.isna(days[1])


def test_an_array_of_r_has_a_row_for_each_cell(read, tmp_path):
    def texts(*values):
        return f"16\n{len(values)}\n" + "".join(f"262153\n{len(text)}\n{text}\n" for text in values)

    def attribute(name, value):
        return f"1026\n1\n262153\n{len(name)}\n{name}\n{value}"

    names = "531\n2\n" + texts("20", "21", "22") + texts("2020", "2021")
    names += attribute("names", texts("age", "year")) + "254\n"
    about = (
        attribute("dim", "13\n2\n3\n2\n") + attribute("dimnames", names) + attribute("class", texts("table"))
    )
    (tmp_path / "t.rds").write_text(f"A\n2\n262400\n131840\n781\n6\n91\n92\n93\n94\n95\n99\n{about}254\n")
    assert rows(read(tmp_path / "t.rds"), "year", "age", "births") == [
        (2020, 20, 91), (2020, 21, 92), (2020, 22, 93), (2021, 20, 94), (2021, 21, 95), (2021, 22, 99)
    ]  # fmt: skip


@pytest.mark.parametrize("pack", [bytes, zstd.compress])
@pytest.mark.parametrize(
    ("encoding", "town"),
    [("cp1252", "Genève"), ("cp1251", "Москва"), ("cp932", "東京都"), ("utf-8", "Évora")],
)
def test_one_late_name_shows_the_encoding(read, pack, encoding, town):
    text = "town,year,age,births\n" + "Bern,2020,20,1\n" * 20_000 + f"{town},2020,20,1\n"
    assert set(read(pack(text.encode(encoding))).town) == {"Bern", town}


def test_a_zstd_file_that_was_cut_short(read):
    with pytest.raises(TfrsqlError, match="Is the download complete"):
        read(zstd.compress(b"year,age,births\n" + b"2020,20,1\n" * 100)[:-3])


@pytest.mark.parametrize("header", ["Totale femmine", "Women, total", "Frauen insgesamt"])
def test_the_total_of_the_women_among_their_parts(read, header):
    table = read(f'year,age,a,Totale maschi,b,"{header}",Totale\n2020,20,1,11,2,10,21\n', "population")
    assert table.exposure.tolist() == [10]


def test_small_fractions_under_a_word_for_fertility_are_rates(read):
    body = "".join(f"2020,{age},0.0{age}\n" for age in (20, 21, 22))
    assert read("year,age,Fecundidad observada\n" + body).rate.tolist() == [0.020, 0.021, 0.022]
    assert "rate" not in read("year,age,Mortality\n" + body)
    assert "rate" not in read("year,age,fertility treatment\n" + body.replace("0.0", ""))
