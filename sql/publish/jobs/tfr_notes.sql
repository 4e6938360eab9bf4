-- The notes of tfr_indices, with a row for each period, measure and finding, so that a reader of one measure sees only
-- what touches it.
-- @options births_and_population, strata, indices, period, last, measures
-- @guards input_guard
-- @order year, month, tfr__measure, tfr__rule
-- @only last_year when $pool_years > 1
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
-- @only tfr__measure when FALSE
-- @only tfr__rule when FALSE
WITH noted AS (
    SELECT
        found.strata,
        found.year,
        found.part,
        rules.position,
        rules.finding,
        rules.touches,
        filled(rules.note, one_of(found.findings, rules.code)) AS message,
        row_number() OVER (PARTITION BY found.stratum, found.year, found.part, rules.rule_group ORDER BY rules.position)
            AS place_in_group
    FROM period_findings AS found
    CROSS JOIN listed_rules('note') AS rules
    WHERE contains(found.findings, rules.code)
)

SELECT
    noted.strata,
    noted.year,
    noted.year + $pool_years - 1 AS last_year,
    noted.part AS quarter,
    noted.part AS month,
    measures.measure,
    noted.finding,
    noted.message,
    measures.position AS tfr__measure,
    noted.position AS tfr__rule
FROM noted
CROSS JOIN listed_measures() AS measures
WHERE noted.place_in_group = 1 AND measures.has_total AND contains(measures.needs, noted.touches)
