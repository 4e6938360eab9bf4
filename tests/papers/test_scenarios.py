"""Suzuki's scenarios: the closed forms, simulated populations, and his table for Japan."""

import numpy as np
import pandas as pd
import pytest
from scipy.stats import poisson

import tfrsql
from tests.support import assert_close, assert_same_table

AGES = np.arange(15, 50)
BIRTHDAYS = np.arange(15, 51)
_BELL = (AGES + 0.5 - 15) ** 2 * (50 - AGES - 0.5) ** 3
INTENSITY = -np.log(0.1) * _BELL / _BELL.sum()
CUMULATIVE = np.append(0, INTENSITY.cumsum())
CHANGES = {"decline": {"intensity_factor": 0.8}, "delay": {"age_shift": 2}}
MODELS = ("first_birth", "geometric", "poisson")
FIRST_NEW_COHORT = 1980


def changed(intensity_factor=1, age_shift=0):
    return intensity_factor * np.interp(BIRTHDAYS - age_shift, BIRTHDAYS, CUMULATIVE)


def reached(model, cumulative):
    """The share of a cohort with each order from 1 to 30 (columns) at each birthday."""
    childless, orders = np.exp(-cumulative)[:, None], np.arange(1, 31)
    if model == "poisson":
        return poisson.sf(orders - 1, cumulative[:, None])
    further = (1 - childless) / (2 - childless) if model == "geometric" else 0
    return (1 - childless) * further ** (orders - 1)


def population(model, change):
    """The expected births of 100,000 women a cohort. Cohorts from 1980 have the changed intensities."""
    cells = pd.MultiIndex.from_product(
        [range(1960, 2031), AGES, range(1, 31)], names=["year", "age", "birth_order"]
    ).to_frame(index=False)
    old, new = (
        np.diff(reached(model, cumulative), axis=0)[cells.age - 15, cells.birth_order - 1]
        for cumulative in (CUMULATIVE, changed(**CHANGES[change]))
    )
    rate = np.where(cells.year - cells.age >= FIRST_NEW_COHORT, new, old)
    return cells.assign(model=model, change=change, births=1e5 * rate, exposure=1e5)


@pytest.fixture(scope="module")
def simulated():
    births = pd.concat([population(model, change) for model in MODELS for change in CHANGES])
    result = tfrsql.indices(births, by=["model", "change"], top_order=8)
    result["transition_age"] = result.year - FIRST_NEW_COHORT + 1
    return result.query("transition_age in @BIRTHDAYS").set_index(["model", "change"]).sort_index()


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize("model", MODELS)
def test_simulated_populations_have_the_tfr_of_the_closed_forms(simulated, model, change):
    expected, result = tfrsql.scenario(model=model, **CHANGES[change]), simulated.loc[model, change]
    assert_close(result.transition_age, expected.transition_age)
    assert_close(result.tfr, expected.tfr)


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize(("model", "gap"), [("first_birth", 1e-9), ("poisson", 1e-4)])
def test_simulated_populations_have_the_pap_of_the_closed_forms(simulated, model, gap, change):
    assert_close(simulated.patfr[model, change], tfrsql.scenario(model=model, **CHANGES[change]).patfr, gap)


def geometric_life_tables(change):
    """The PAP at each transition age, from the cohorts' own intensities in steps of a hundredth of a year."""
    steps = np.linspace(15, 50, 3501)

    def leaving(cumulative):
        at_least = reached("geometric", np.interp(steps, BIRTHDAYS, cumulative))
        at_risk = -np.diff(at_least, axis=1, prepend=1)[:-1]
        return np.minimum(np.diff(at_least, axis=0) / np.maximum(at_risk, 1e-12), 1)

    shares = np.tile(np.eye(30)[0], (36, 1))
    for age, old, new in zip(
        steps[:-1], leaving(CUMULATIVE), leaving(changed(**CHANGES[change])), strict=True
    ):
        moving = shares * np.where(age < BIRTHDAYS[:, None] - 1e-9, new, old)
        shares += np.roll(moving, 1, axis=1) - moving
    return shares @ np.arange(30)


@pytest.mark.parametrize(("change", "gap"), [("decline", 0.099), ("delay", 0.166)])
def test_the_geometric_pap_of_the_paper_lies_above_the_life_tables(simulated, change, gap):
    """The paper takes the period's table to stay geometric. It does not, as a finer table confirms."""
    closed = tfrsql.scenario(model="geometric", **CHANGES[change])
    patfr = simulated.patfr["geometric", change].to_numpy()
    assert_close(patfr, geometric_life_tables(change), 0.003)
    assert_close((closed.patfr - patfr).max(), gap, 0.0005)
    assert closed.note.str.contains("stays geometric").all()


def is_u_shaped(figures):
    steps = np.sign(np.diff(figures))
    return steps[0] == -1 and steps[-1] == 1 and np.count_nonzero(np.diff(steps)) == 1


def test_a_decline_gives_a_u_shaped_tfr_beside_a_falling_pap(simulated):
    for result in (
        simulated.loc["first_birth", "decline"],
        tfrsql.scenario(model="geometric", intensity_factor=0.8),
    ):
        assert is_u_shaped(result.tfr)
        assert (np.diff(result.patfr) < 0).all()
        assert (result.patfr - result.tfr).max() > 0.05


def test_a_delay_gives_a_shallower_u_in_the_pap(simulated):
    result = simulated.loc["first_birth", "delay"]
    assert is_u_shaped(result.tfr) and is_u_shaped(result.patfr)
    assert (result.patfr >= result.tfr - 1e-12).all()


def test_the_tfr_is_lowest_at_suzukis_cumulative_intensity(con):
    (trough,) = con.execute("SELECT tfr_trough_intensity(0.8)").fetchone()
    assert_close(np.exp(-trough), 0.3277, 5e-5)
    result = tfrsql.scenario(intensity_factor=0.8)
    assert_close(result.transition_age[result.tfr.idxmin()], np.interp(trough, CUMULATIVE, BIRTHDAYS), 0.5)


def test_the_closed_forms_as_the_paper_writes_them(con):
    now, end, new = np.exp(-CUMULATIVE), 0.1, np.exp(-changed(0.9, 1.25))
    call = "FROM tfr_scenario(intensity_factor := 0.9, age_shift := 1.25, model := ?)"
    first, geometric, same = (con.execute(call, [model]).df() for model in MODELS)
    assert_close(first.tfr, 1 - end - (new - now))
    assert_close(first.patfr, 1 - end * new / now)
    assert_close(geometric.tfr, end**2 - 3 * end + 2 - (now**2 - new**2) + 3 * (now - new))
    assert_close(geometric.patfr, (end * new / now) ** 2 - 3 * end * new / now + 2)
    assert_close(same.tfr, same.patfr)
    assert_close(tfrsql.scenario(childless=0.3).tfr, np.full(36, 0.7))


def schedule(case, scales):
    return pd.concat(
        pd.DataFrame({"case": case, "age": AGES, "birth_order": order, "intensity": scale * INTENSITY})
        for order, scale in enumerate(scales, 1)
    )


@pytest.fixture(scope="module")
def schedules():
    broken = schedule("missing", [1, 1])
    broken.loc[broken.age == 30, "intensity"] = np.nan
    return pd.concat([schedule("first_birth", [1, 0]), schedule("poisson", [1, 1, 1]), broken])


@pytest.mark.parametrize("job", [tfrsql.scenario, tfrsql.schedule_scenario])
def test_a_schedule_of_ones_own_gives_the_closed_forms(schedules, job):
    change = {"intensity_factor": 0.7, "age_shift": 0.5}
    result = job(schedules, by=["case"], **change).set_index("case")
    for case in ("first_birth", "poisson"):
        model = case if job is tfrsql.schedule_scenario else "first_birth"
        assert_same_table(result.loc[case].iloc[:, :3], tfrsql.scenario(model=model, **change).iloc[:, :3])
    assert result.loc["missing", ["tfr", "patfr"]].isna().all(axis=None)
    assert set(result.note["missing"]) == {"missing value in the schedule"}


def test_intensities_that_differ_by_parity_match_a_simulated_population():
    scales = np.array([1, 2, 0.4, 0])

    def births_by_age(factor):
        shares, born = np.eye(4)[0], np.zeros((35, 4))
        for age, intensity in np.repeat(np.c_[np.arange(35), INTENSITY], 1000, axis=0):
            leaving = shares * factor * intensity * scales / 1000
            shares, born[int(age)] = shares - leaving + np.roll(leaving, 1), born[int(age)] + leaving
        return born

    cells = pd.MultiIndex.from_product(
        [range(1960, 2031), AGES, range(1, 5)], names=["year", "age", "birth_order"]
    ).to_frame(index=False)
    old, new = (births_by_age(factor)[cells.age - 15, cells.birth_order - 1] for factor in (1, 0.8))
    cells["rate"] = np.where(cells.year - cells.age >= FIRST_NEW_COHORT, new, old)
    result = tfrsql.indices(cells).query("year >= 1994").iloc[:36]
    expected = tfrsql.schedule_scenario(schedule("own", scales), intensity_factor=0.8)
    assert_close(result.tfr, expected.tfr, 1e-4)
    assert_close(result.patfr, expected.patfr, 0.002)


GOOD = schedule("good", [1, 1])


@pytest.mark.parametrize(
    ("table", "options", "message"),
    [
        (None, {"intensity_factor": 0}, "intensity_factor must be above 0"),
        (None, {"age_shift": -1}, "age_shift must be from 0"),
        (None, {"model": "normal"}, "model must be"),
        (None, {"childless": 10}, "childless must be a share"),
        (None, {"childless": -1}, "childless must be a share"),
        (None, {"by": ["region"]}, "by needs a schedule"),
        (GOOD, {"childless": 0.2}, "sets its own childlessness"),
        (GOOD.drop(columns="intensity"), {}, "no column intensity"),
        (GOOD.iloc[:0], {}, "no rows"),
        (GOOD.assign(birth_order=GOOD.birth_order - 1), {}, "birth_order from 1"),
        (GOOD.query("birth_order == 2"), {}, "no birth_order 1"),
        (pd.concat([GOOD, GOOD]), {}, "repeats an age and order"),
        (GOOD.query("age % 5 == 0"), {}, "skips ages"),
        (GOOD.assign(intensity=GOOD.intensity * 1000), {}, "not per 1,000"),
    ],
)
def test_errors(table, options, message):
    with pytest.raises(tfrsql.TfrsqlError, match=message):
        tfrsql.scenario(table, **options)


def test_japan_in_2000_beside_suzukis_table(data):
    rates = data / "japan/rates_by_order.csv"
    indices = tfrsql.indices(rates).set_index("year").loc[2000]
    shares = tfrsql.parity_distribution(rates).query("year == 2000").share
    assert_close(indices.tfr, 1.36, 0.005)
    assert_close(indices.patfr, 1.397, 0.0005)  # The Human Fertility Database's. Suzuki has 1.35.
    assert_close(shares, [0.2944, 0.1913, 0.3655, 0.1260, 0.0227], 5e-5)
    assert_close(shares, [0.2958, 0.2077, 0.3685, 0.1073, 0.0208], 0.019)
