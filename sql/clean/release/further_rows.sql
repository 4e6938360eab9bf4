-- The people and the life table under their stratum's number. Rows with no stratum are those of the total.
--
-- The union gives the three tables' strata one type, with NULL where a table lacks the columns.
WITH stacked AS (
    SELECT
        strata,
        stratum,
        'label' AS source,
        CAST(NULL AS INTEGER) AS year,
        CAST(NULL AS INTEGER) AS age,
        CAST(NULL AS INTEGER) AS age_width,
        CAST(NULL AS DOUBLE) AS amount
    FROM stratum_labels
    UNION ALL
    SELECT
        strata,
        CAST(NULL AS INTEGER) AS stratum,
        'people' AS source,
        year,
        0 AS age,
        1 AS age_width,
        headcount AS amount
    FROM people_given
    UNION ALL
    SELECT
        strata,
        CAST(NULL AS INTEGER) AS stratum,
        'survivors' AS source,
        year,
        age,
        age_width,
        lived AS amount
    FROM survivors_given
),

numbered AS (
    SELECT
        *,
        CASE WHEN has_unknown(strata) THEN total_stratum() ELSE max(stratum) OVER (PARTITION BY strata) END
            AS own_number,
        CASE WHEN bool_or(age >= 10 AND age % 5 <> 0) OVER (PARTITION BY source) THEN 1 ELSE 5 END AS step
    FROM stacked
)

SELECT
    own_number AS stratum,
    source,
    year,
    age,
    coalesce(age_width, step) AS age_width,
    amount
FROM numbered
WHERE source <> 'label' AND own_number IS NOT NULL
