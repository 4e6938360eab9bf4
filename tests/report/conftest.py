import duckdb
import pytest

import tfrsql
from tests.programs import run_tfrsql
from tests.report.pages import AWKWARD_NAMES, SCRIPT, Page
from tfrsql.quoting import quote_value


@pytest.fixture(scope="session")
def registry(tmp_path_factory):
    """Simulated files whose regions have names that HTML, spreadsheets and matplotlib would act on."""
    folder = tmp_path_factory.mktemp("registry")
    files = tfrsql.simulate(folder / "plain", births_per_year=20_000, years=40, regions=4)
    for name in ("births", "women"):
        named = f"SELECT * REPLACE ({quote_value(AWKWARD_NAMES)}[region] AS region) FROM '{files[name]}'"
        duckdb.connect().sql(named).write_parquet(str(folder / f"{name}.parquet"))
    return folder / "births.parquet", folder / "women.parquet"


@pytest.fixture(scope="session")
def simulated_page(registry):
    path = registry[0].with_name("report.html")
    done = run_tfrsql(
        "report", *registry, "--by", "region", "--title", f"Simulated {SCRIPT}", "--output", path
    )
    assert (done.stdout, done.stderr) == ("", f"Wrote {path}.\n")
    return Page(path)


@pytest.fixture(scope="session")
def usa_page(data, tmp_path_factory):
    files = [data / "hfd" / "usa" / name for name in ("USAbirthsRRbo.txt", "USAexposRR.txt")]
    return Page(tfrsql.report(*files, output=tmp_path_factory.mktemp("usa") / "usa.html"))
