"""PC-Axis and JSON-stat."""

import json
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.readers.samples import rows
from tfrsql import TfrsqlError


def quoted(texts):
    return ",".join(f'"{text}"' for text in texts)


def px(dimensions, data, more=""):
    *stub, heading = dimensions
    values = "".join(f'VALUES("{name}")={quoted(texts)};\n' for name, texts in dimensions.items())
    start = 'CHARSET="ANSI";\nTITLE="a; DATA= "\n"b";\n'
    return f'{start}STUB={quoted(stub)};\nHEADING="{heading}";\n{values}{more}DATA=\n{data};\n'


def jsonstat(dimensions, values, **more):
    about = {
        name: {
            "category": {
                "index": {f"c{at}": at for at in reversed(range(len(texts)))},
                "label": {f"c{at}": t for at, t in enumerate(texts)},
            }
        }
        for name, texts in dimensions.items()
    }
    sizes = [len(texts) for texts in dimensions.values()]
    return {
        "class": "dataset",
        "value": values,
        "id": list(dimensions),
        "size": sizes,
        "dimension": about,
        **more,
    }


def saved(content):
    return json.dumps(content).encode()


@st.composite
def cubes(draw):
    levels = {"region": ["A;1", "B, =2", "Ö"], "age": ["20", "21", "22"], "year": ["2019", "2020"]}
    dimensions = {
        name: levels[name][: draw(st.integers(1, 3))] for name in draw(st.permutations(list(levels)))
    }
    cells = [dict(zip(dimensions, cell, strict=True)) for cell in product(*dimensions.values())]
    values = [draw(st.sampled_from([None, 0, 7, 1.234, 1500])) for _ in cells]
    expected = [(c["region"], int(c["age"]), int(c["year"]), v) for c, v in zip(cells, values, strict=True)]
    form = draw(st.sampled_from(["px", "dense", "sparse", "version 1"]))
    if form == "px":
        text = px(
            dimensions,
            draw(st.sampled_from(" ,\t\n")).join({None: '".."', 0: '"-"'}.get(v, str(v)) for v in values),
        )
        return text.encode(), sorted(expected)
    content = jsonstat(
        dimensions, {at: v for at, v in enumerate(values) if v is not None} if form == "sparse" else values
    )
    if form == "version 1":
        content["dimension"] |= {name: content.pop(name) for name in ("id", "size")}
        content = {"dataset": content}
    return saved(content), sorted(expected)


@settings(max_examples=25)
@given(cubes(), st.floats(0.1, 1))
def test_a_cube_is_read_as_written_and_a_cut_one_is_refused(read, cube, share):
    content, expected = cube
    assert rows(read(content, "population", by=["region"]), "region", "age", "year", "exposure") == expected
    with pytest.raises(TfrsqlError):
        read(content[: min(int(share * len(content)), len(content) - 9)], "population")


SMALL = {"region": ["Riket", "Nord", "Syd"], "ålder": ["20 år"], "år": ["2020", "2021"]}


def test_keys_leave_out_rows_of_zeros(read):
    more = 'CODES("region")="0","1","2";KEYS("region")=CODES;KEYS("ålder")=VALUES;'
    table = read(px(SMALL, '"2","20 år",5 6\n"0","20 år",5 6', more), by=["region"])
    assert rows(table[table.year == 2021], "region", "births") == [("Nord", 0), ("Riket", 6), ("Syd", 6)]
    with pytest.raises(TfrsqlError, match="does not fit its keys"):
        read(px(SMALL, '"3","20 år",5 6', more))


def test_a_declared_total_stands_for_its_parts_in_the_stated_encoding(read):
    text = px(SMALL, "9 9 4 4 5 5", 'CODEPAGE="iso-8859-15";ELIMINATION("region")="Riket";')
    assert rows(read(text.encode("iso-8859-15")), "year", "births") == [(2020, 9), (2021, 9)]
    content = jsonstat(SMALL, [9, 9, 4, 4, 5, 5])
    content["dimension"]["region"]["category"]["child"] = {"c0": ["c1", "c2"]}
    assert read(saved(content)).births.tolist() == [9, 9]


def test_two_measures_are_not_added(read):
    for content in (
        px(SMALL, "9 9 4 4 5 5", 'CONTVARIABLE="region";'),
        saved(jsonstat(SMALL, [9, 9, 4, 4, 5, 5], role={"metric": ["region"]})),
    ):
        with pytest.raises(TfrsqlError, match="more than one region"):
            read(content)


def test_english_is_taken_where_the_file_has_it(read):
    more = 'STUB[en]="Age";HEADING[en]="Year";VALUES[en]("Age")="20";VALUES[en]("Year")="2020";'
    assert rows(read(px({"a": ["tjugo"], "b": ["2020"]}, "5", more)), "age", "births") == [(20, 5)]


HUGE = {name: list(map(str, range(300))) for name in "abc"}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (px(HUGE, "1"), "over 10,000,000 cells"),
        (saved(jsonstat(HUGE, {})), "over 10,000,000 cells"),
        (saved(jsonstat({f"d{n}": ["x"] for n in range(40)}, [1])), "over 32 dimensions"),
        (b'{"class": "dataset", "value": ' + b"[" * 100_000, "over 50 levels"),
        (px(SMALL, "1 2 3"), "3 figures for 6 cells"),
        (px(SMALL, "1 2 3 4 5 x6"), "'x6' among its figures"),
        (saved(jsonstat(SMALL, {"6": 1})), "at place 6"),
    ],
    ids=lambda value: value if len(value) < 30 else "",
)
def test_limits_and_damage(read, content, message):
    with pytest.raises(TfrsqlError, match=message):
        read(content)
