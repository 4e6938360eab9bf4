"""What min_count hides, and that nothing hidden follows from the rest."""

import numpy as np
import openpyxl
import pandas as pd
import pytest
from scipy.optimize import linprog

import tfrsql
from tests.annual.tables import grid, registry, run
from tests.support import assert_close, assert_same_table

AGES = [18, 22, 27, 32, 37, 42]
# One age stands for each group.
SPARSE = "ages_cut_short, ages_end_abruptly, ages_without_births, rates_step, implausible_tfr"


def test_the_countries_of_2005(countries):
    """Two years hold the two sizes."""
    births, women = countries
    births = (
        births.groupby(["code", births.age.clip(15, 40) // 5 * 5 + 2], as_index=True)
        .births.sum()
        .reset_index()
    )
    births = pd.concat([births.assign(year=size, births=births.births // size) for size in (100, 1000)])
    women = pd.concat([women.assign(year=size, exposure=women.exposure / size) for size in (100, 1000)])
    found = run("summary", births, women, by=["code"], min_count=10, accept=SPARSE)
    assert found[found.births.isna()][["code", "year"]].values.tolist() == [["EST", 1000], ["ISL", 1000]]
    assert (found.tfr.isna() == found.births.isna()).all() and found.mean_age.isna().sum() > 2
    assert (found.note.str.contains("hidden(?:$|: mean ages)", na=False) == found.mean_age.isna()).all()
    assert_close(found.tfr.dropna(), found.tfr.dropna().round(2), 1e-12)


def random_towns(rng, years, areas, sizes, by_age=(0.012, 0.05, 0.1, 0.11, 0.055, 0.012)):
    """Births by age group and order, and women in five-year ages. Each year is a table of its own."""
    women = grid(year=years, area=range(areas), age=range(15, 45, 5)).assign(age_width=5)
    size = np.repeat(sizes(len(years) * areas), 6)
    women["exposure"] = size / 7 * rng.uniform(0.8, 1.2, len(women))
    births = women.loc[women.index.repeat(3)].assign(birth_order=np.tile([1, 2, 3], len(women)))
    rates = np.tile(np.outer(by_age, [0.5, 0.35, 0.15]).ravel(), len(size) // 6)
    births["births"] = rng.poisson(births.exposure * rates)
    return births.drop(columns="exposure").reset_index(drop=True), women


def can_move(equations, counts, is_hidden, cell):
    """By linear programming: whether a hidden cell has another value that fits all sums."""
    free, wanted = equations[:, is_hidden], np.flatnonzero(is_hidden) == cell
    ends = (linprog(sign * wanted, A_eq=free, b_eq=free @ counts[is_hidden]) for sign in (1.0, -1.0))
    return any(end.status == 3 or abs(abs(end.fun) - counts[cell]) > 0.5 for end in ends)


@pytest.mark.parametrize("areas", [1, 2, 5])
def test_no_small_cell_has_just_one_possible_value(areas):
    """Few areas are the hard case. A table has births, six age groups and three orders, the total last."""
    rng, years = np.random.default_rng(16), range(1800, 1800 + 30 * areas)
    births, women = random_towns(rng, years, areas, lambda n: rng.choice([60, 400, 900, 2000, 6000], n))
    options = {"by": ["area"], "totals": True, "min_count": 5, "accept": SPARSE}
    shown = [run("summary", births, women, **options)]
    shown += [run("breakdown", births, women, split=split, **options) for split in ("age", "birth_order")]
    in_rows = np.array([[-1] + [1] * 6 + [0] * 3, [-1] + [0] * 6 + [1] * 3])
    equations = np.vstack([np.kron(np.eye(areas + 1), in_rows), np.kron([1] * areas + [-1], np.eye(10))])
    audited = 0
    for year, born in births.groupby("year").births:
        cube = born.to_numpy().reshape(areas, 6, 3)
        own = np.column_stack([cube.sum((1, 2)), cube.sum(2), cube.sum(1)])
        counts = np.vstack([own, own.sum(0)]).ravel()
        given = np.hstack([one.births[one.year == year].to_numpy().reshape(areas + 1, -1) for one in shown])
        is_hidden = np.isnan(given.ravel())
        assert list(given.ravel()[~is_hidden]) == list(counts[~is_hidden]) and is_hidden[counts < 5].all()
        for cell in np.flatnonzero(counts < 5):
            assert can_move(equations, counts, is_hidden, cell), (year, cell)
            audited += 1
    assert audited > 50


@pytest.mark.parametrize("median", [1500, 3000, 6000])
def test_few_more_cells_are_hidden_than_are_small(median):
    rng = np.random.default_rng(median)
    births, women = random_towns(rng, [2020], 144, lambda n: rng.lognormal(np.log(median), 1, n))
    found = run("breakdown", births, women, by=["area"], min_count=10, accept=SPARSE)
    small = (births.groupby(["area", "age"]).births.sum() < 10).sum()
    assert 100 < small <= found.births.isna().sum() <= 1.7 * small


def test_a_village_has_the_tfr_of_its_expected_births():
    births, women = random_towns(np.random.default_rng(3), [2020], 3, lambda _: [500, 600, 90_000])
    options = {"by": ["area"], "min_count": 10, "accept": SPARSE}
    is_hidden = run("breakdown", births, women, **options).births.isna().to_numpy()[:6]
    born = births.groupby(["area", "age"]).births.sum().to_numpy(float).reshape(3, 6)
    exposure = women.exposure.to_numpy().reshape(3, 6)
    expected = (exposure[0] * born.sum(0) / exposure.sum(0))[is_hidden]
    born[0, is_hidden] = born[0, is_hidden].sum() * expected / expected.sum()
    village = run("indices", births, women, **options).iloc[0]
    assert is_hidden.sum() > 2 and "expected births stand in" in village.note
    assert_close([village.tfr], [round(5 * (born[0] / exposure[0]).sum(), 2)])
    margin = 1.959964 * 5 * np.sqrt((born[0] / exposure[0] ** 2).sum())
    assert_close([village.tfr_se], [round(round(margin, 2) / 1.959964, 4)])


def exchanged(births, column, values, areas):
    """One birth of each of two areas in 2020 takes the other's age or order. All sums stay."""
    rows = births[births.year == 2020]
    one, other = (rows[(rows.area == a) & (rows[column] == v)] for a, v in zip(areas, values, strict=True))
    alike = "birth_order" if column == "age" else "age"
    pair = one.reset_index().merge(other.reset_index(), on=alike).iloc[0]
    changed = births.copy()
    changed.loc[[pair.index_x, pair.index_y], column] = values[::-1]
    return changed


@pytest.fixture(scope="module")
def towns():
    """Towns a and b have a few births at 17 and 43, and of orders 4 and 5, in 2020 alone."""
    sizes = {"a": 900, "b": 1000, "v": 4, "w": 400} | {f"town {n}": 1500 + 200 * n for n in range(10)}
    births, women = registry(sizes, range(2019, 2023))
    for area in "ab":
        rows = births.index[(births.area == area) & (births.year == 2020)]
        births.loc[rows, "age"] = births.age[rows].clip(20, 39)
        births.loc[rows, "birth_order"] = births.birth_order[rows].clip(upper=3).mask(rows % 50 == 0)
        births.loc[rows[:12], "age"] = [17] * 3 + [43] * 3 + [30] * 6
        births.loc[rows[:12], "birth_order"] = [1] * 6 + [4, 5] * 3
    return births, women


@pytest.fixture(scope="module")
def towns_exchanged(towns):
    births = exchanged(exchanged(towns[0], "age", [17, 43], "ab"), "birth_order", [4, 5], "ab")
    births = exchanged(births, "age", [17, 43], "ab")
    births.loc[births.index[(births.area == "w") & (births.year == 2020)][0], "area"] = "v"
    return births, towns[1]


@pytest.mark.parametrize(
    ("job", "options"),
    [
        ("indices", {"history": "stationary"}),
        ("indices", {"totals": False}),
        ("summary", {}),
        ("small_areas", {}),
        ("breakdown", {}),
        ("breakdown", {"split": "birth_order"}),
    ],
)
def test_exchanging_hidden_births_changes_nothing(towns, towns_exchanged, job, options):
    given = {"by": ["area"], "totals": True, "accept": SPARSE, **options}
    before, after = (run(job, *tables, min_count=10, **given) for tables in (towns, towns_exchanged))
    assert_same_table(after, before, 0)
    assert before.query("area == 'a' and year == 2020").births.notna().any()
    assert not run(job, *towns, **given).equals(run(job, *towns_exchanged, **given))


def test_nor_the_workbook_or_the_report(towns, towns_exchanged, tmp_path):
    def published(tables):
        given = {"by": ["area"], "min_count": 10, "accept": SPARSE}
        book = openpyxl.load_workbook(tfrsql.release(*tables, output=tmp_path / "r.xlsx", **given))
        page = tfrsql.report(*tables, output=tmp_path / "r.html", **given).read_text(encoding="utf-8")
        return [list(sheet.values) for sheet in book], page

    is_same = published(towns) == published(towns_exchanged)
    assert is_same


def test_the_total_keeps_its_margin(towns):
    plain, protected = (
        run("indices", *towns, by=["area"], totals=True, accept=SPARSE, min_count=one).query("is_total")
        for one in (None, 10)
    )
    assert_close((1.959964 * protected.tfr_se).round(2), (1.959964 * plain.tfr_se).round(2))


@pytest.fixture(scope="module")
def country():
    """Area b has just two fifth births in 2020, and c is the smallest."""
    births, women = registry({"a": 12_000, "b": 10_000, "c": 8000}, range(2017, 2023))
    fifth = births.query("area == 'b' and year == 2020 and birth_order == 5").index
    births.loc[fifth[2:], "birth_order"] = 4
    return births.assign(weight=np.where(births.index.isin(fifth[:2]), 100.0, 1.0)), women


def test_indices_go_with_the_orders_of_every_year_that_they_use(country):
    """Weights do not make two births many."""
    found = run("indices", *country, by=["area"], totals=True, min_count=10, history="stationary")
    found = found.query("2018 <= year <= 2021").assign(area=found.area.fillna("all"))

    def lacking(column):
        return sorted(map(tuple, found[found[column].isna()][["area", "year"]].values))

    assert lacking("patfr") == lacking("parity_effect") == [("b", 2020), ("c", 2020)]
    assert lacking("tfr_adj") == lacking("genuine_bias") == [(a, y) for a in "bc" for y in (2019, 2020, 2021)]
    assert lacking("tfr") == lacking("mean_age") == []
    assert (found.note.str.contains("hidden: tempo") == found.tfr_adj.isna()).all()


def test_filled_ages_are_not_taken_for_tempo():
    """Only 2020 has few births under 20. A standard curve would share them badly with those over 40."""
    births, women = registry({"a": 12_000}, range(2017, 2024))
    births["age"] = births.age.where(births.age < 40, 30 + births.index % 2 * 10)
    young = births.index[(births.age < 20) & (births.year == 2020)]
    found = run("indices", births.drop(young[3:]), women, min_count=10, accept=f"{SPARSE}, missing_order")
    found = found.set_index("year")
    assert list(found.index[found.tfr_adj.notna()]) == [2018, 2022]
    assert list(found.index[found.mean_age.isna()]) == [2020] and found.tfr.notna().all()


def test_an_unknown_breakdown_is_refused(country):
    with pytest.raises(tfrsql.TfrsqlError, match="split must be"):
        tfrsql.breakdown(*country, split="order")


def test_a_job_that_cannot_protect_refuses(country):
    with pytest.raises(tfrsql.TfrsqlError, match="no option min_count"):
        tfrsql.indices(*country, per_order=True, min_count=5)
