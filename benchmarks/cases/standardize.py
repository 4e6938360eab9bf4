"""The standardized TFR's model on 70,000 cells, against statsmodels."""

from pathlib import Path
from typing import Any

from benchmarks.frame import Bench, quiet_connection, timed

CONTROLS = {"parity": 6, "education": 4, "birthplace": 2, "region": 5}
AGES = range(15, 50, 5)


def _simulated_cells(bench: Bench) -> tuple[Path, int]:
    """Five-year ages: with single ones statsmodels needs over 4 GB and many minutes."""
    import numpy as np
    import pandas as pd

    levels = {"year": range(2024 - bench.scaled(42), 2024), "age": AGES}
    levels |= {control: range(count) for control, count in CONTROLS.items()}
    cells = pd.MultiIndex.from_product(list(levels.values()), names=list(levels)).to_frame(index=False)
    random = np.random.default_rng(1)
    rate = 0.14 * np.exp(-(((cells.age - 27) / 12) ** 2))
    for control, count in CONTROLS.items():
        rate *= random.uniform(0.5, 1.5, count)[cells[control]]
    cells["exposure"] = random.uniform(100, 900, len(cells))
    cells["births"] = random.poisson(cells.exposure * rate)
    path = bench.folder / f"cells_{len(cells)}.parquet"
    cells.to_parquet(path)
    return path, len(cells)


def with_statsmodels(path: Path) -> Any:
    import numpy as np
    import pandas as pd
    import statsmodels.api as sm

    with timed():
        cells = pd.read_parquet(path)
        of_rates = pd.get_dummies(cells.groupby(["year", "age"]).ngroup())
        of_controls = pd.get_dummies(cells[list(CONTROLS)].astype(str), drop_first=True)
        design = np.hstack([of_rates, of_controls], dtype=float)
        fit = sm.GLM(cells.births.to_numpy(), design, sm.families.Poisson(), exposure=cells.exposure).fit()
        rates = np.exp(fit.params[: of_rates.shape[1]])
        return {"rate_standardized": rates, "rate_standardized_se": rates * fit.bse[: len(rates)]}


def with_tfrsql(path: Path) -> Any:
    from tfrsql.quoting import quote_value

    arguments = f"{quote_value(str(path))}, controls := {quote_value(list(CONTROLS))}"
    with quiet_connection() as con, timed():
        return con.execute(f"FROM tfr_standardized_rates({arguments})").df()


def run(bench: Bench) -> None:
    path, cells = _simulated_cells(bench)
    bench.say(f"{cells:,} cells: a rate for each five-year age group and year, and four controls")
    theirs = bench.measure("statsmodels GLM", with_statsmodels, path, repeats=1)
    ours = bench.measure("tfr_standardized_rates", with_tfrsql, path)
    bench.agree(theirs, ours, tolerance=1e-6)
    bench.target("Times as fast as statsmodels", theirs.seconds / ours.seconds, at_least=20)
