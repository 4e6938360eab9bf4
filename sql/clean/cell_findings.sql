-- The few cells of a reported period about which there is something to say.
WITH pooled AS (
    SELECT
        stratum,
        pool,
        part,
        age,
        gathered(null_finding) AS null_finding,
        min(age_width) <> max(age_width) AS has_two_widths,
        bool_and(is_covered) AS is_covered,
        is_empty_age(sum(exposure), age) AS is_empty
    FROM spread_cells
    WHERE $pool_years > 1 OR null_finding IS NOT NULL OR NOT is_covered OR exposure = 0
    GROUP BY stratum, pool, part, age
)

SELECT
    stratum,
    pool AS year,
    part,
    age,
    all_of(null_finding, CASE WHEN has_two_widths THEN finding('groups_differ_in_pool') END) AS null_finding,
    CASE WHEN NOT is_covered THEN finding('missing_ages') END AS period_finding,
    CASE WHEN is_empty THEN finding('empty_ages') END AS note_finding
FROM pooled
WHERE null_finding IS NOT NULL OR has_two_widths OR NOT is_covered OR is_empty
