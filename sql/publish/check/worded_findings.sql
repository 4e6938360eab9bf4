-- Every place of every finding, with the words of its rule. A NULL stratum stands for the whole input.
--
-- A rule that counts periods has no model of its own: its places are the rows that tfr_indices notes.
-- Nothing else is said while a column is missing, and no index is promised while the input is refused.
-- noqa: disable=AL05
WITH rules AS (
    SELECT * FROM listed_rules('severity') AS listed
),

places AS (
    SELECT * FROM findings
    UNION ALL
    SELECT
        found.stratum,
        one_of(found.findings, rules.code) AS finding,
        NULL AS source,
        found.year,
        NULL AS age,
        1 AS affected,
        NULL AS share,
        NULL AS detail
    FROM period_findings AS found
    CROSS JOIN rules
    WHERE rules.unit = 'periods' AND contains(found.findings, rules.code)
    UNION ALL
    SELECT
        NULL AS stratum,
        finding,
        NULL AS source,
        year,
        NULL AS age,
        affected,
        NULL AS share,
        NULL AS detail
    FROM check_support
),

worded AS (
    SELECT
        places.stratum,
        rules.finding,
        places.source,
        places.year,
        places.age,
        places.affected,
        places.share,
        coalesce(places.detail, filled(rules.detail, places.finding)) AS detail,
        rules.severity,
        rules.when_small,
        rules.unit,
        filled(rules.message, places.finding) AS message,
        nullif(filled(rules.remedy, places.finding), '') AS remedy,
        rules.finding IN ('missing_column', 'invalid_strata') AS stops_check,
        bool_or(rules.finding IN ('missing_column', 'invalid_strata')) OVER () AS is_stopped,
        bool_or(rules.refuses) OVER () AS is_refused
    FROM places
    INNER JOIN rules ON code_of(places.finding) = rules.code
)

SELECT
    CASE WHEN NOT stops_check THEN stratum END AS stratum,
    finding,
    source,
    CASE WHEN NOT stops_check THEN year END AS year,
    CASE WHEN NOT stops_check THEN age END AS age,
    CASE WHEN NOT stops_check THEN affected END AS affected,
    share,
    detail,
    severity,
    when_small,
    unit,
    message,
    remedy
FROM worded
WHERE stops_check OR NOT (is_stopped OR (is_refused AND substr(finding, 1, 9) = 'supports_'))
