"""What a report holds, for long, short and many-sided data."""

import duckdb
import pytest

import tfrsql
from tests.programs import run_tfrsql
from tests.report.pages import Page
from tests.support import assert_close, assert_same_table
from tfrsql.engine import open_connection

EVERY_CHART = [
    "All indices",
    "Indices for each order",
    "Mean age by birth order",
    "Tempo bias",
    "Age profiles",
    "Rates by year and age",
    "Eventual number of children",
    "Cohort against period fertility",
]


def test_the_usa_opens_with_its_figures(usa_page):
    opening, limits = usa_page.text("opening"), usa_page.text("limits")
    assert "In 2010 the total fertility rate (TFR) was 1.93 children per woman." in opening
    assert "down from 2.05 in 2000" in opening
    assert (
        "lowered the TFR by an estimated 0.35. Without that shift it would have been 2.35 rather than 2.00"
        in opening
    )
    assert "Women born in 1960" in opening and "had 2.02 children" in opening
    assert "no TFR for 2011\N{EN DASH}2019, because the population has no women" in limits
    assert "no PATFR or survival index for 1933\N{EN DASH}1961, because" in limits


def test_the_usa_has_every_chart_with_its_numbers(usa_page):
    assert usa_page.charts == EVERY_CHART and not usa_page.text("absent")
    assert all(
        "data:text/csv" in part.partition("</figure>")[0] for part in usa_page.html.split("<figure")[1:]
    )
    indices = usa_page.csv("indices").set_index("year")
    assert_close(indices.loc[1976, ["tfr", "tfr_adj", "patfr"]], [1.738812, 1.957126, 1.763688], 1e-6)
    assert_close(usa_page.csv("rates").query("year == 1976").rate.sum(), 1.738812, 1e-6)
    assert "Births per 1,000 women" in usa_page.html and "of orders" not in usa_page.html


def test_the_findings_options_and_sources_are_given(usa_page, data):
    assert "have births but no women" in usa_page.text("findings")
    assert "births USAbirthsRRbo.txt" in usa_page.text("options") and "tempo centered" in usa_page.text(
        "options"
    )
    assert str(data) not in usa_page.html
    assert all(name in usa_page.text("methods") for name in ("Bongaarts, J.", "Yamaguchi, K.", "Suzuki, T."))


def test_the_figures_are_those_of_the_indices(simulated_page, registry):
    assert simulated_page.charts == [*EVERY_CHART, "The TFR in the groups", "Each group"]
    shown = simulated_page.csv("indices").drop(columns="note")
    assert_same_table(shown, tfrsql.indices(*registry)[shown.columns], 1e-7)


@pytest.fixture(scope="module")
def short(registry, tmp_path_factory):
    """One year without birth order, on a connection that logs what it reads."""
    births = tmp_path_factory.mktemp("short") / "births.parquet"
    with open_connection() as con:
        one_year = f"SELECT birth_date, mother_birth_date FROM '{registry[0]}' WHERE year(birth_date) = 2020"
        con.sql(one_year).write_parquet(str(births))
        con.execute(
            "SET enable_external_file_cache = false; CALL enable_logging('FileSystem', storage = 'memory')"
        )
        yield Page(tfrsql.report(births, registry[1], output=births.with_name("report.html"), con=con)), con


def test_a_short_series_without_order_gives_a_short_report_that_says_why(short):
    page, _ = short
    assert page.charts == ["Age profiles"]
    assert "Only 2020 has a TFR" in page.text("limits") and "no usable birth order" in page.text("limits")
    for reason in ("at least two periods", "no usable birth order", "over 35 years"):
        assert reason in page.text("absent")
    assert "PATFR" not in page.text("methods")


def test_the_registry_is_read_once_and_nothing_stays_in_the_connection(short):
    page, con = short
    births = page.path.with_name("births.parquet")
    reads = "SELECT sum(bytes) FROM duckdb_logs_parsed('FileSystem') WHERE op = 'READ' AND path = ?"
    [(for_the_report,)] = con.execute(reads, [str(births)]).fetchall()
    tfrsql.births(births, con=con)
    [(in_all,)] = con.execute(reads, [str(births)]).fetchall()
    assert 0 < for_the_report < 1.5 * (in_all - for_the_report)
    assert con.execute("SHOW TABLES").fetchall() == []


def test_300_strata_are_all_there_and_small(tmp_path):
    files = tfrsql.simulate(tmp_path, births_per_year=30_000, years=8, regions=300)
    page = Page(tfrsql.report(files["births"], files["women"], ["region"], output=tmp_path / "report.html"))
    assert "judge each group on its own" in page.text("findings") and "(0 periods)" not in page.html
    assert page.html.count('class="spark"') == len(page.csv("strata-latest")) == 300
    assert "ran from" not in page.text("opening"), "no village is singled out"
    assert page.html.count('class="severity') < 15 and page.path.stat().st_size < 500_000


def test_quarters_warn_of_seasons_and_of_orders_left_unadjusted(tmp_path):
    files = tfrsql.simulate(tmp_path, births_per_year=20_000, years=3, regions=1)
    path = tfrsql.report(files["births"], files["women"], period="quarter", output=tmp_path / "report.html")
    page = Page(path)
    unadjusted = page.csv("indices-by-order").query("year == 2023 and birth_order == 5")
    assert_close(unadjusted.tfr_adj, unadjusted.tfr)
    assert "its adjusted line is just its TFR" in page.text("orders") and "seasons" in page.text("limits")


def test_a_readers_message_names_the_file_without_its_folder(registry, tmp_path):
    women = tmp_path / "women 1 January.parquet"
    women.write_bytes(registry[1].read_bytes())
    read = tfrsql.ReadOptions(where="year = 2020")
    page = Page(tfrsql.report(registry[0], women, output=tmp_path / "report.html", read=read))
    assert "warning women 1 January.parquet:" in page.text("findings")
    assert str(registry[0].parent) not in page.html and str(tmp_path) not in page.html


def test_data_with_no_tfr_gives_reasons_and_no_chart(registry, tmp_path):
    young = duckdb.connect().sql(f"FROM '{registry[1]}' WHERE age < 30 AND year > 2021").df()
    births = young.rename(columns={"exposure": "births"}).assign(births=20, birth_order=1)
    page = Page(tfrsql.report(births, young, ["region"], output=tmp_path / "report.html"))
    assert page.charts == [] and "no total fertility rate" in page.text("opening")
    assert "lacks some ages from 15 to 44" in page.text("limits")


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("report.pdf", {}, "must end in .html"),
        ("absent/report.html", {}, "Cannot write"),
        ("report.html", {"by": ["county"]}, "county"),
        ("report.html", {"tempo_spam": 2}, "no option tempo_spam"),
    ],
)
def test_a_failure_leaves_the_earlier_report(registry, tmp_path, name, options, message):
    (tmp_path / "report.html").write_text("earlier")
    with pytest.raises(tfrsql.TfrsqlError, match=message):
        tfrsql.report(*registry, output=tmp_path / name, **options)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"report.html": "earlier"}


def test_the_command_needs_a_page_to_write(registry):
    assert "must end in .html" in run_tfrsql("report", *registry, "-o", registry[1], exits_with=2).stderr
