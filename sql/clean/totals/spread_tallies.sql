-- The tallies with the unknown stratum's births moved to the others. It keeps only the periods that none can take.
-- @when $spread_unknown
-- @otherwise own_tallies
WITH kept AS (
    SELECT own_tallies.*
    FROM own_tallies
    LEFT JOIN unknown_strata ON own_tallies.stratum = unknown_strata.stratum AND unknown_strata.can_be_spread
    LEFT JOIN spread_years ON own_tallies.year = spread_years.year AND own_tallies.part = spread_years.part
    WHERE unknown_strata.stratum IS NULL OR (spread_years.year IS NULL AND own_tallies.year IS NOT NULL)
    UNION ALL
    SELECT
        stratum,
        year,
        part,
        age,
        age_width,
        'births' AS source,
        FALSE AS is_women,
        FALSE AS is_registry,
        FALSE AS has_rates,
        FALSE AS has_exposure,
        FALSE AS from_survey,
        births_0,
        births_i,
        births_0 + sum_orders(births_i) AS births_all,
        squares_all,
        squares_i,
        CAST(NULL AS DOUBLE) AS exposure,
        CAST(NULL AS DOUBLE) AS women_0,
        CAST(NULL AS DOUBLE) AS women_i,
        FALSE AS is_missing,
        CAST(NULL AS INTEGER) AS highest,
        0 AS looks_like_total,
        CAST(NULL AS DATE) AS covers_from,
        CAST(NULL AS DATE) AS covers_to,
        CAST(NULL AS INTEGER) AS months,
        CAST(NULL AS BIGINT) AS orders,
        CAST(NULL AS VARCHAR) AS error_finding
    FROM spread_births
)

SELECT
    stratum,
    year,
    part,
    age,
    age_width,
    source,
    bool_or(is_women) AS is_women,
    bool_or(is_registry) AS is_registry,
    bool_or(has_rates) AS has_rates,
    bool_or(has_exposure) AS has_exposure,
    bool_or(from_survey) AS from_survey,
    sum(births_0) AS births_0,
    sum(births_i) AS births_i,
    sum(births_all) AS births_all,
    sum(squares_all) AS squares_all,
    sum(squares_i) AS squares_i,
    sum(exposure) AS exposure,
    sum(women_0) AS women_0,
    sum(women_i) AS women_i,
    bool_or(is_missing) AS is_missing,
    max(highest) AS highest,
    sum(looks_like_total) AS looks_like_total,
    min(covers_from) AS covers_from,
    max(covers_to) AS covers_to,
    bit_or(months) AS months,
    bit_or(orders) AS orders,
    max(error_finding) AS error_finding
FROM kept
GROUP BY stratum, year, part, age, age_width, source
