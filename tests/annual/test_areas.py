"""A lookup of areas, and subtotals: each tier is what a call on its own areas gives."""

import pandas as pd
import pytest

import tfrsql
from tests.annual.tables import grid, registry, run
from tests.support import assert_close, assert_same_table

LOOKUP = pd.DataFrame(
    {
        "town": ["A", "B", "CD", "CD", "E", "F"],
        "area": list("abcdef"),
        "district": ["d1", "d1", "d2", "d2", "d3", "d3"],
        "province": ["north"] * 4 + ["south"] * 2,
    }
)
TIERS = ["province", "district", "town"]


@pytest.fixture(scope="module")
def country():
    return registry(dict(zip("abcdef", (900, 1500, 700, 1200, 2000, 800), strict=True)), range(2019, 2023))


def joined(table, by):
    return table.merge(LOOKUP[["area", *by]]).drop(columns="area")


def counted(births):
    return (
        births.groupby(["area", "year", "age", "birth_order"], as_index=False)
        .size()
        .rename(columns={"size": "births"})
    )


def summed(women, by):
    return joined(women, by).groupby([*by, "year", "age"], as_index=False).exposure.sum()


@pytest.mark.parametrize("job", ["summary", "indices"])
def test_each_tier_is_a_call_on_pooled_cells(country, job):
    births, women = country
    found = run(job, births, women, by=TIERS, areas=LOOKUP, subtotals=True)
    assert list(found.columns[:5]) == [*TIERS, "year", "tier"]
    for tier in range(4):
        by = TIERS[:tier]
        rows = found[found.tier == tier].reset_index(drop=True)
        expected = run(job, joined(births, by), summed(women, by), by=by)
        assert rows[TIERS[tier:]].isna().all(axis=None) and expected.tfr.notna().all()
        assert_same_table(rows[expected.columns].drop(columns="note"), expected.drop(columns="note"), 1e-9)


def test_the_macro_python_and_files_agree(con, country, tmp_path):
    tables = {"births": country[0], "women": country[1], "lookup": LOOKUP}
    paths = [str(tmp_path / f"{name}.csv") for name in tables]
    for path, table in zip(paths, tables.values(), strict=True):
        table.to_csv(path, index=False)
    expected = run("summary", *country, by=TIERS, areas=LOOKUP, subtotals=True)
    call = "FROM tfr_summary(?, ?, by := ?, areas := ?, subtotals := true)"
    assert_same_table(con.execute(call, [*paths[:2], TIERS, paths[2]]).df(), expected, 1e-9)
    assert_same_table(tfrsql.summary(*paths[:2], TIERS, areas=paths[2], subtotals=True), expected, 1e-9)


def test_a_merger_is_one_series(country):
    """From 2021 the tables have c and d as g."""
    births, women = (
        one.assign(area=one.area.mask(one.area.isin(["c", "d"]) & (one.year > 2020), "g")) for one in country
    )
    women = women.groupby(["area", "year", "age"], as_index=False).exposure.sum()
    lookup = pd.concat([LOOKUP, LOOKUP[2:3].assign(area="g")])
    expected = run("summary", *country, by=TIERS, areas=LOOKUP, subtotals=True)
    assert expected.tfr.notna().all()
    for given in (births, counted(births)):
        found = run("summary", given, women, by=TIERS, areas=lookup, subtotals=True)
        assert_same_table(
            found[[*TIERS, "year", "births", "tfr"]], expected[[*TIERS, "year", "births", "tfr"]], 1e-9
        )


def with_districts(table, amount):
    keys = [name for name in table if name not in ("area", amount)]
    totals = joined(table, ["district"]).groupby(["district", *keys], as_index=False)[amount].sum()
    return pd.concat([table, totals.rename(columns={"district": "area"})], ignore_index=True)


def test_a_subtotal_in_the_data_is_compared_and_not_added(country):
    births, women = with_districts(counted(country[0]), "births"), with_districts(country[1], "exposure")
    options = {"by": ["province"], "areas": LOOKUP}
    assert_close(run("summary", births, women, **options).tfr, run("summary", *country, **options).tfr)
    with pytest.raises(
        tfrsql.TfrsqlError, match=r"'d3' is a subtotal.* births of 2019 it has 2800 and its parts have 2000"
    ):
        tfrsql.summary(births[births.area != "f"], women, **options)


@pytest.mark.parametrize(
    ("lookup", "message"),
    [
        (LOOKUP[1:], "does not list 'a'"),
        (LOOKUP[LOOKUP.area != "c"], "does not list 'c'"),
        (pd.concat([LOOKUP, LOOKUP[:1].assign(district="d2")]), "lists 'a' twice"),
        (LOOKUP.rename(columns={"area": "code"}), "no column in common with the births"),
    ],
)
def test_a_lookup_that_does_not_fit_is_refused(country, lookup, message):
    with pytest.raises(tfrsql.TfrsqlError, match=message):
        tfrsql.summary(*country, ["district"], areas=lookup)


def test_a_row_listed_twice_and_an_unknown_area_do_no_harm(country):
    births = country[0].assign(area=country[0].area.mask(country[0].index % 200 == 0, "not stated"))
    found = run(
        "summary", births, country[1], by=["province"], areas=pd.concat([LOOKUP, LOOKUP]), totals=True
    )
    assert_close(found[found.is_total].tfr, run("summary", *country).tfr)
    assert found[found.province.isna() & ~found.is_total].births.sum() == (births.area == "not stated").sum()


def test_the_other_tables_are_mapped_too(country):
    people = grid(area=list("abcdef"), year=range(2019, 2023)).assign(people=100_000)
    survivors = grid(age=range(10, 55)).assign(lived=0.5)
    found = run(
        "summary", *country, by=TIERS, areas=LOOKUP, subtotals=True, people=people, survivors=survivors
    )
    latest = found[found.year == 2022].fillna({name: "" for name in TIERS}).set_index(TIERS)
    assert_close(
        latest.cbr[[("north", "d2", "CD"), ("north", "", ""), ("", "", "")]], [9.5, 10.75, 7100 / 600]
    )
    assert_close(found.nrr, found.grr / 2)


def test_people_of_a_larger_area_are_not_given_to_its_parts(country):
    people = grid(province=["north", "south"], year=range(2019, 2023)).assign(people=100_000)
    by_province, by_district = (
        run("summary", *country, by=[by], areas=LOOKUP, people=people) for by in TIERS[:2]
    )
    assert_close(by_province.cbr, [43] * 4 + [28] * 4)
    assert list(by_district.dropna(subset="cbr").district.unique()) == ["d3"]


def test_a_subtotal_lacks_what_its_part_lacks(country):
    births = country[0].query("not (area == 'e' and year == 2021)")
    found = run("summary", births, country[1], by=TIERS, areas=LOOKUP, subtotals=True)
    lacking = found[found.tfr.isna()].fillna({"province": ""})
    assert (
        set(lacking.year) == {2021}
        and list(lacking.tier) == [3, 2, 1, 0]
        and set(lacking.province) == {"south", ""}
    )


def test_shrinking_works_within_a_tier():
    births, women = registry({f"t{n:02}": 200 + 30 * n for n in range(36)}, [2020])
    lookup = pd.DataFrame({"area": [f"t{n:02}" for n in range(36)], "district": [n % 12 for n in range(36)]})
    found = run("small_areas", births, women, by=["district", "area"], areas=lookup, subtotals=True)
    for tier, by in ((1, ["district"]), (2, ["district", "area"])):
        assert_close(
            found[found.tier == tier].tfr_shrunk,
            run("small_areas", births, women, by=by, areas=lookup).tfr_shrunk,
        )


def test_a_stratum_may_be_named_tier(country):
    found = run("summary", *(table.rename(columns={"area": "tier"}) for table in country), by=["tier"])
    assert list(found.tier.unique()) == list("abcdef")


def test_acres_towns_add_up_through_a_lookup(acre):
    """The districts are made up. 120000 is an unknown town."""
    births = (
        acre[0].assign(municipality=acre[0].municipality.replace(120000, None)).query("birth_date < '2019'")
    )
    codes = sorted(births.municipality.dropna().unique())
    lookup = pd.DataFrame({"municipality": codes, "district": [place % 5 for place in range(len(codes))]})
    found = run("summary", births, by=["district", "municipality"], areas=lookup, subtotals=True).query(
        "year == 2015"
    )
    born = births[births.birth_date.dt.year == 2015]
    assert list(found.groupby("tier").births.sum()) == [len(born)] * 3
    towns = found[found.tier == 2].dropna(subset="municipality").set_index("municipality").births
    assert towns.to_dict() == born.municipality.value_counts().to_dict()


def test_a_blank_parent_is_asked_about(country):
    lookup = LOOKUP.assign(district=["d1", None, "d2", "d2", "d3", None], comment=[None] * 5 + ["new"])
    with pytest.raises(Exception, match="blank for 'b'"):
        run("summary", *country, by=["district"], areas=lookup)
    assert run("summary", *country, by=["province"], areas=lookup).tfr.notna().all()
    assert run("summary", *country, by=["district"], areas=lookup, accept="blank_area").tfr.notna().all()


def test_people_that_lack_an_area_give_no_crude_rate(country):
    people = grid(area=list("abcde"), year=range(2019, 2023), people=[500_000])
    found = run("summary", *country, by=["province"], areas=LOOKUP, subtotals=True, people=people)
    is_whole = found.province.eq("north").fillna(False)
    assert list(found.cbr.notna()) == list(is_whole) and is_whole.any()
    assert found.note[~is_whole].str.contains("people lacks").all()


def test_a_lookups_headings_match_in_any_letter_case(country):
    found = tfrsql.summary(*country, by=["district"], areas=LOOKUP.rename(columns=str.title))
    assert_same_table(found, tfrsql.summary(*country, by=["district"], areas=LOOKUP))
