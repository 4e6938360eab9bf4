"""A scenario's registry as one streaming query.

Each row is drawn on its own from hashes of its number and the seed. So the rows are in random order, and
the same whatever the number of threads.
"""

from datetime import date

import numpy as np

from tfrsql.quoting import quote_value
from tfrsql.simulation.scenario import (
    BOYS_A_GIRL,
    DELAYS,
    EPISODE_CLOCK_YEARS,
    EVER_HAD_BIRTH,
    FALL,
    OLDEST,
    RISE,
    TRIPLETS,
    TWINS,
    YOUNGEST,
    Scenario,
)

_REGISTRY = """
WITH hashes AS (
    SELECT
        hash(xor(CAST(2 * range AS UBIGINT), {key}::UBIGINT)) AS first_hash,
        hash(xor(CAST(2 * range + 1 AS UBIGINT), {key}::UBIGINT)) AS second_hash
    FROM range({rows})
), uniforms AS (
    SELECT
        (CAST(first_hash >> 32 AS DOUBLE) + 0.5) / 4294967296 AS for_time,
        (CAST(first_hash & 4294967295 AS DOUBLE) + 0.5) / 4294967296 AS for_order,
        (CAST(second_hash >> 32 AS DOUBLE) + 0.5) / 4294967296 AS for_age,
        {region} + 1 AS region,
        hash(first_hash) AS for_child
    FROM hashes
), draws AS (
    SELECT
        region,
        for_child,
        for_age,
        1 + {higher_orders} AS birth_order,
        {first_clock} + {clock_years} * for_time AS clock,
        least(greatest((clock - {episode_start}) / {episode_years}, 0), 1) AS progress
    FROM uniforms
), births AS (
    SELECT
        region,
        for_child,
        birth_order,
        {total_shift} * progress * progress * (3 - 2 * progress) AS shift,
        clock + shift - {first_year} AS years_elapsed,
        CAST(floor(years_elapsed) AS INTEGER) AS whole_years,
        {youngest}[birth_order] + {age_range}[birth_order]
            * pow(1 - pow(for_age, {inverse_fall}[birth_order]), {inverse_rise}[birth_order])
            + {delays}[(region - 1) % {delay_count} + 1] + shift AS age
    FROM draws
)
SELECT
    DATE '1970-01-01' + {new_years}[whole_years + 1]
        + CAST(floor((years_elapsed - whole_years) * {year_lengths}[whole_years + 1]) AS INTEGER)
        AS birth_date,
    birth_date - CAST(age * 365.2425 AS INTEGER) AS mother_birth_date,
    birth_order,
    region,
    CASE WHEN for_child >> 32 < {boys} THEN 'M' ELSE 'F' END AS child_sex,
    1 + CAST((for_child & 4294967295) < {multiples} AS INTEGER)
        + CAST((for_child & 4294967295) < {triplets} AS INTEGER) AS plurality{registration}
FROM births{registered_in_time}
"""
# Delays are exponential. Their mean swings by a half with the month of birth, as an office's backlog does.
_REGISTRATION = """,
    birth_date + CAST(floor(
        -ln((CAST(hash(for_child) >> 32 AS DOUBLE) + 0.5) / 4294967296) * {delay}
        * (0.75 + hash(year(birth_date), month(birth_date), {key}::UBIGINT) % 1000 / 2000)
    ) AS INTEGER) AS registration_date"""


def _region(scenario: Scenario) -> str:
    """From 0: uniform, or geometric where the regions differ in size."""
    bits, step, count = "(second_hash & 4294967295)", scenario.size_step, scenario.regions
    if step == 1:
        return f"CAST({bits} % {count} AS INTEGER)"
    below = f"1 - {quote_value(1 - step**count)} * ({bits} + 0.5) / 4294967296"
    return f"least(CAST(floor(ln({below}) / ln({quote_value(step)})) AS INTEGER), {count - 1})"


def registry_query(scenario: Scenario) -> str:
    """birth_date, mother_birth_date, birth_order, region, child_sex, plurality: a row for each birth."""
    clocks = scenario.new_year_clocks
    first_year = scenario.calendar[0]
    new_years = [
        (date(year, 1, 1) - date(1970, 1, 1)).days for year in range(first_year, scenario.last_year + 2)
    ]
    values = {
        "key": np.random.SeedSequence(scenario.seed).generate_state(1, np.uint64)[0],
        "rows": scenario.total_births,
        "boys": int(2**32 * BOYS_A_GIRL / (1 + BOYS_A_GIRL)),
        "multiples": int(2**32 * (TWINS + TRIPLETS)),
        "triplets": int(2**32 * TRIPLETS),
        "first_year": first_year,
        "first_clock": clocks[0],
        "clock_years": clocks[-1] - clocks[0],
        "episode_start": scenario.episode_start,
        "episode_years": EPISODE_CLOCK_YEARS,
        "total_shift": scenario.total_shift,
        "youngest": YOUNGEST.tolist(),
        "age_range": (OLDEST - YOUNGEST).tolist(),
        "inverse_rise": (1 / RISE).tolist(),
        "inverse_fall": (1 / FALL).tolist(),
        "delays": DELAYS.tolist(),
        "delay_count": DELAYS.size,
        "new_years": new_years,
        "year_lengths": np.diff(new_years).tolist(),
    }
    thresholds = np.cumsum(EVER_HAD_BIRTH)[:-1] / EVER_HAD_BIRTH.sum()
    return _REGISTRY.format(
        region=_region(scenario),
        registration=_REGISTRATION.format(delay=scenario.delay, key=values["key"]) * bool(scenario.delay),
        registered_in_time=f" WHERE year(registration_date) <= {scenario.last_year}" * bool(scenario.delay),
        higher_orders=" + ".join(
            f"CAST(for_order > {quote_value(share)} AS INTEGER)" for share in thresholds
        ),
        **{name: quote_value(value) for name, value in values.items()},
    )
