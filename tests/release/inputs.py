"""The tables that both sides read: real data, and seeded simulated data with a fault in each stratum."""

import duckdb

import tfrsql
from tests.properties.grids import (
    FAULTS,
    hazards_of_one,
    parity_in_the_population,
    random_grid,
    unknown_ages_and_orders,
    women_in_fives,
)
from tests.support import SHARED_DATA

GRIDS = {
    "short": lambda: random_grid(1, range(2000, 2008), census_years=[2000, 2004]),
    "long": lambda: random_grid(2, range(1970, 2018), [FAULTS[0], hazards_of_one, unknown_ages_and_orders]),
    "parity": lambda: random_grid(
        3, range(2000, 2004), census_years=range(2000, 2003), reshape=parity_in_the_population
    ),
    "fives": lambda: random_grid(4, range(2000, 2005), ages=range(15, 50), reshape=women_in_fives),
}

DERIVED = {
    "clean_births": "SELECT * EXCLUDE (region) FROM short_births WHERE region = 'ordinary'",
    "clean_women": "SELECT * EXCLUDE (region) FROM short_population WHERE region = 'ordinary'",
    "clean_census": "SELECT * EXCLUDE (region) FROM short_census WHERE region = 'ordinary'",
    "grouped_births": """
        SELECT region, year, age // 5 * 5 AS age, birth_order,
            if(count(births) = count(*), sum(births), NULL) AS births
        FROM fives_births WHERE age BETWEEN 15 AND 49 GROUP BY ALL""",
    "joined": "FROM short_births JOIN short_population USING (region, year, age) WHERE birth_order < 99",
    "rates": """
        SELECT region, year, age, birth_order, births / exposure AS rate FROM joined
        WHERE region IN ('ordinary', 'a_missing_year', 'a_missing_count', 'empty_cells')""",
    "rates_per_1000": "SELECT * REPLACE (1000 * rate AS rate) FROM rates",
    "text_births": "SELECT COLUMNS(*)::VARCHAR FROM short_births",
    "both_sexes": """
        SELECT * EXCLUDE (part) REPLACE (exposure * part AS exposure)
        FROM short_population, (VALUES ('F', 1), ('male', 1.05)) AS sexes (sex, part)""",
    "registry": """
        SELECT region, birth_date,
            birth_date - (5300 + n * 7919 % 4001 + n * 104729 % 3701 + n * 1299709 % 3307)::INT
                AS mother_birth_date,
            nullif(1 + (n * 31) % 101 // 24, 5) AS birth_order
        FROM (
            SELECT region, range AS n, DATE '2000-01-01' + (range * days // 24000)::INT AS birth_date
            FROM range(24000), (VALUES ('whole', 1461), ('ends in June', 1277), (NULL, 1433)) t (region, days)
        )""",
    "weighted_registry": """
        SELECT region, year(birth_date) AS year, month(birth_date) AS month, birth_order,
            nullif((birth_date - mother_birth_date) // 365, 43) AS age,
            0.5 + day(mother_birth_date) / 30 AS weight
        FROM registry""",
    "spaced_registry": """
        SELECT *, if(birth_order > 1, 12 + dayofyear(mother_birth_date) % 30, NULL) AS months_since_previous
        FROM registry""",
    "registry_women": """
        SELECT region, year, age, 3000 + 10 * age + year % 7 * 40 AS exposure
        FROM (SELECT DISTINCT region FROM registry), range(2000, 2005) y (year), range(12, 56) a (age)""",
    "fill_known": "FROM short_births WHERE year IN (2000, 2007) AND region IN ('ordinary', 'empty_cells')",
    "fill_later": "FROM short_births WHERE year % 2000 % 7 > 0 AND region IN ('ordinary', 'empty_cells')",
    "order_totals": """
        SELECT region, year, age // 5 * 5 AS age, birth_order, sum(births) AS births
        FROM fill_later GROUP BY ALL""",
    "age_totals": "SELECT region, year, age, sum(births) AS births FROM fill_later GROUP BY ALL",
    "schedule": """
        SELECT age, birth_order, 0.15 / birth_order * exp(-pow((age - 25 - birth_order) / 7, 2)) AS intensity
        FROM range(15, 50) a (age), range(1, 4) o (birth_order)""",
    "first_schedule": "SELECT age, intensity FROM schedule WHERE birth_order = 1",
    "japan": "FROM '{data}/japan/rates_by_order.csv'",
    "dhs": "FROM '{data}/dhs_model/women.csv'",
    "ever_married": "FROM '{data}/dhs_ever_married/women.csv'",
    "glm_cells": """
        SELECT 2013 AS year, agegr[:2]::INT AS age, 5 AS age_width, v025, v106, births, pys AS exposure
        FROM '{data}/dhs_model/glm_cells_60m.csv'""",
    "nsfg_women": """
        SELECT caseid AS woman_id, cmbirth AS born, cmintvw AS interviewed, weight, sest AS stratum,
            secu AS cluster, metro
        FROM '{data}/nsfg/women_2002.csv'""",
    "nsfg_births": "SELECT caseid AS woman_id, datend AS born FROM '{data}/nsfg/births_2002.csv'",
    "us_registry": """
        SELECT DOB_YY AS year, MAGER AS age, nullif(LBO_REC, 9) AS birth_order, 3669.928 AS weight
        FROM '{data}/registries/us_2021_births_sample.csv'""",
    "us_women": """
        SELECT year, age_from AS age, age_to - age_from + 1 AS age_width, women AS exposure
        FROM '{data}/registries/us_2021_women.csv'""",
}


def write_inputs(folder):
    """A Parquet file for each table."""
    tfrsql.simulate_histories(folder, women=500, seed=3)
    with duckdb.connect() as con:
        for name, grid in GRIDS.items():
            for role, table in grid().tables().items():
                con.from_df(table).to_table(f"{name}_{role}")
        for name, query in DERIVED.items():
            con.execute(f"CREATE TABLE {name} AS {query.format(data=SHARED_DATA)}")
        for (name,) in con.execute("SHOW TABLES").fetchall():
            con.sql(f"FROM {name} ORDER BY ALL").write_parquet(str(folder / f"{name}.parquet"))
