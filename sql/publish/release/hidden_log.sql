-- What disclosure control hides and why, with the true counts. It is for the office alone, and is no macro.
SELECT
    periods.strata,
    hidden.year,
    CASE WHEN $period <> 'year' THEN hidden.part END AS part,
    tier_of(hidden.stratum) AS tier,
    replace(hidden.kind, '<>', '') AS breakdown,
    levels.label AS level,
    hidden.heads AS births,
    hidden.reason
FROM hidden_levels AS hidden
INNER JOIN periods ON hidden.stratum = periods.stratum AND hidden.year = periods.year AND hidden.part = periods.part
INNER JOIN table_levels AS levels
    ON
        hidden.year = levels.year AND hidden.part = levels.part AND hidden.kind = levels.kind
        AND hidden.level = levels.level
