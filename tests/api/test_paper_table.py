"""A result as a table for a paper, in plain text, HTML and LaTeX."""

import html
import io
import re
import shutil

import numpy as np
import openpyxl
import pandas as pd
import pytest

import tfrsql
from tests.programs import run_program
from tests.small_country import counts, women
from tests.support import require
from tfrsql.compiler.assemble import result_columns
from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.rules import rules

ODD = r"R&D 5% a_b #1 $x$ \bf <b> {y}"
IN_LATEX = r"R\&D 5\% a\_b \#1 \$x\$ \textbackslash{}bf \textless{}b\textgreater{} \{y\}"
NO_TEMPO = "no tempo adjustment without the neighbouring years"


@pytest.fixture
def survey():
    return pd.DataFrame(
        {
            "school": [ODD, "[none]", None, None],
            "is_total": [False, False, False, True],
            "births": [1234.4, 20.2, 3.0, 1257.6],
            "tfr": [3.456, 1.004, np.nan, 2.5],
            "tfr_se": [0.123, 0.001, np.nan, np.nan],
            "tfr_lower": [3.2, -0.001, np.nan, np.nan],
            "tfr_upper": [3.7, 2.0, np.nan, np.nan],
            "note": ["everywhere", f"everywhere; see {ODD}", "everywhere; nobody", "everywhere"],
        }
    )


def test_labels_errors_and_footnotes(survey):
    table = tfrsql.paper_table(survey)
    assert list(table.data) == ["School", "Births", "TFR", "Notes"]
    assert table.data.to_numpy().tolist() == [
        [ODD, "1,234", "3.46 (0.12)", ""],
        ["[none]", "20", "1.00 (<0.01)", "ᵃ"],
        ["Unknown", "3", "\N{EN DASH}", "ᵇ"],
        ["All", "1,258", "2.50", ""],
    ]
    assert table.footer == [
        "Standard errors are in parentheses.",
        "Everywhere.",
        f"ᵃ See {ODD}.",
        "ᵇ Nobody.",
    ]


def test_intervals_decimals_and_own_labels(survey):
    labels = {"tfr": "Children", "[none]": "No school", "everywhere": "", "nobody": "too few"}
    table = tfrsql.paper_table(
        survey, "tfr", uncertainty="interval", decimals=1, labels=labels, notes="Ours."
    )
    assert table.data.Children.tolist() == ["3.5 [3.2, 3.7]", "1.0 [0.0, 2.0]ᵃ", "\N{EN DASH}ᵇ", "2.5"]
    assert table.data.School[1] == "No school"
    assert table.footer == ["95% intervals are in brackets.", f"ᵃ See {ODD}.", "ᵇ Too few.", "Ours."]
    assert tfrsql.paper_table(survey, "tfr", uncertainty="none").data.TFR[0] == "3.46"


def odd_table(survey, **options):
    return tfrsql.paper_table(survey, ["tfr"], labels={"tfr": ODD}, caption=ODD, notes=[ODD], **options)


@pytest.mark.parametrize("across", [None, "school"])
def test_users_text_is_escaped_wherever_it_stands(survey, across):
    table = odd_table(survey, across=across)
    page, latex = table.to_html(), table.to_latex()
    assert page.count(html.escape(ODD)) == latex.count(IN_LATEX) == 5
    assert ODD not in page + latex and page.isascii() and latex.isascii()
    assert "(&lt;0.01)<sup>a</sup>" in page and r"(\textless{}0.01)\textsuperscript{a}" in latex
    assert table.to_latex() == latex and html.escape(ODD) in table._repr_html_()


def test_the_callers_styles_hold_and_files_are_written(survey, tmp_path):
    table = odd_table(survey).set_properties(subset=[ODD], **{"font-weight": "bold"}).set_caption("a & b")
    assert "font-weight: bold" in table.to_html() and "a &amp; b" in table.to_html()
    table.to_latex(tmp_path / "table.tex", convert_css=True, label="tab:a_b")
    assert all(
        part in (tmp_path / "table.tex").read_text() for part in (r"\bfseries", r"a \& b", "{tab:a_b}")
    )
    table.to_html(opened := io.StringIO())
    assert opened.getvalue() == table.to_html()


@pytest.mark.parametrize("across", [None, "school"])
def test_a_workbook_has_the_notes_and_no_formula(survey, tmp_path, across):
    labels = {"[none]": "=1+1", "tfr": "=2+2"}
    tfrsql.paper_table(survey, across=across, labels=labels, notes="=3+3").to_excel(tmp_path / "table.xlsx")
    cells = [cell for row in openpyxl.load_workbook(tmp_path / "table.xlsx").active for cell in row]
    assert {"'=1+1", "'=2+2", "'=3+3", "3.46 (0.12)", "Everywhere."} <= {cell.value for cell in cells}
    assert "f" not in {cell.data_type for cell in cells}


def test_a_note_on_a_hidden_figure_goes_only_with_that_figure():
    row = pd.DataFrame(
        {"year": [2020], "tfr": 1.5, "twin_rate": np.nan, "note": rules()["hidden_twins"].note}
    )
    assert tfrsql.paper_table(row, "tfr").footer == []
    assert tfrsql.paper_table(row, ["tfr", "twin_rate"]).data.iloc[0].tolist() == [
        "2020",
        "1.50",
        "\N{EN DASH}ᵃ",
    ]


def test_the_latex_compiles(survey, tmp_path):
    require(shutil.which("pdflatex"), "pdflatex is absent")
    tables = [odd_table(survey).to_latex(environment=kind) for kind in (None, "longtable")]
    opening = r"\documentclass{article}\usepackage{booktabs,longtable}\begin{document}"
    (tmp_path / "paper.tex").write_text("\n".join([opening, *tables, r"\end{document}"]))
    run_program(["pdflatex", "-halt-on-error", "-draftmode", "paper.tex"], cwd=tmp_path)
    assert "numberline {2}" in (tmp_path / "paper.aux").read_text()


@pytest.fixture(scope="module")
def usa(data):
    return [
        tfrsql.read(data / "hfd/usa/USAbirthsRRbo.txt"),
        tfrsql.read(data / "hfd/usa/USAexposRR.txt", "population"),
    ]


def test_orders_across_with_only_the_notes_that_bear_on_the_figure(usa):
    rows = tfrsql.indices(*usa, per_order=True).query("year in (1976, 2010)")
    table = tfrsql.paper_table(rows, "tfr", across="birth_order", uncertainty="none")
    assert list(table.data["TFR, by birth order"]) == ["1", "2", "3", "4", "5+"]
    # The HFD's published figures.
    assert table.data.iloc[0].tolist() == ["1976", "0.691", "0.554", "0.267", "0.113", "0.115"]
    assert table.footer == []
    table = tfrsql.paper_table(rows.query("birth_order < 3"), ["births", "tfr_adj"], across="year")
    assert table.data["", "Birth order"].tolist() == ["1", "2"]
    assert table.data["2010", "Tempo-adjusted TFR"].tolist() == ["\N{EN DASH}ᵃ"] * 2
    assert table.data["2010", "Births"].str.fullmatch(r"[\d,]+").all()
    assert table.footer == [f"ᵃ {NO_TEMPO.capitalize()}."]


def test_a_decomposition_ends_with_its_total(usa):
    parts = tfrsql.decomposition(*usa, from_year=1990, to_year=2010, ages_per_group=30)
    assert tfrsql.paper_table(parts).data.to_dict("list") == {
        "From": ["1990", "", ""],
        "To": ["2010", "", ""],
        "Age": ["12\N{EN DASH}29", "30\N{EN DASH}55", "Total difference"],
        "Effect": ["\N{MINUS SIGN}0.324", "0.183", "\N{MINUS SIGN}0.141"],
    }


def test_each_measure_of_the_intervals_is_a_column_with_its_own_notes():
    rows = pd.DataFrame(
        {"year": 2000, "last_year": 2004, "measure": ["tfr", "mean_age"], "estimate": [1.5, 28.44]}
    )
    table = tfrsql.paper_table(rows.assign(estimate_se=[0.05, 0.31], note=[None, "few"]))
    assert table.data.to_dict("records") == [
        {"Year": "2000\N{EN DASH}2004", "TFR": "1.50 (0.05)", "Mean age": "28.4 (0.3)ᵃ"}
    ]


def test_a_surveys_rate_is_not_called_per_thousand(data):
    table = tfrsql.paper_table(tfrsql.survey(data / "dhs_model/women.csv"), "gfr")
    assert table.data.to_dict("records") == [{"General fertility rate": "0.163 (0.006)"}]
    assert any("births per woman" in line for line in table.footer)


def test_every_column_of_every_job_has_a_heading_in_words():
    names = {name for job in jobs().values() for name in result_columns(job) or ()} - {"note"}
    for name in names:
        heading = tfrsql.paper_table(pd.DataFrame({name: [1.0]}), name).data.columns[0]
        assert "_" not in heading and not re.search("[Tt]fr|Cfr", heading), name


def test_a_relation_and_an_index_of_the_callers_give_the_same_table():
    result = tfrsql.rates(counts(), women())
    expected = tfrsql.paper_table(result).data
    assert tfrsql.paper_table(result.set_index(["year", "age"])).data.equals(expected)
    relation = tfrsql.relation(tfrsql.rates, counts(), women())
    assert tfrsql.paper_table(relation, open_at=5).data.equals(expected)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"figures": "tft"}, "no figure 'tft'. Choose from births, tfr"),
        ({"across": "tfr"}, "across cannot be 'tfr'. Choose from: school"),
        ({"decimals": {"cfr": 2}}, "decimals names 'cfr'"),
        ({"decimals": -1}, "whole number from 0"),
        ({"uncertainty": "ci"}, "uncertainty must be"),
    ],
)
def test_bad_options_are_named(survey, options, message):
    with pytest.raises(tfrsql.TfrsqlError, match=message):
        tfrsql.paper_table(survey, **options)


def test_rows_that_would_share_a_cell_or_none_are_refused(survey):
    with pytest.raises(tfrsql.TfrsqlError, match="several rows for one school"):
        tfrsql.paper_table(pd.concat([survey, survey]), across="school")
    with pytest.raises(tfrsql.TfrsqlError, match="no rows"):
        tfrsql.paper_table(survey[:0])
