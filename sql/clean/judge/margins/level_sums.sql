-- The amounts of each table by everything that they are summed over. Empty where there is nothing of the kind.
--
-- `place` numbers the strata. Where the call adds strata together, they are dimensions too. The columns that a
-- registry is counted by only for a breakdown are none.
WITH dated AS (
    SELECT
        coalesce(bool_or(is_dated(covers_from, covers_to)), FALSE) AS has_months,
        (
            SELECT bool_or(regexp_matches(women_counts.levels, '<>(' || split_pattern() || ')='))
            FROM women_counts
            WHERE $split_by IS NOT NULL
        ) AS women_are_split
    FROM counts
    WHERE NOT is_registry
),

given AS (
    SELECT
        CASE WHEN counts.is_registry THEN 'registry' ELSE 'births' END AS source,
        counts.strata,
        CASE
            WHEN NOT (counts.is_registry AND ($counts_children OR $split_by IS NOT NULL)) THEN counts.levels
            WHEN $split_by IS NULL OR dated.women_are_split THEN without_levels(counts.levels, 'child_sex|plurality')
            ELSE without_levels(counts.levels, 'child_sex|plurality|' || split_pattern())
        END AS levels,
        CASE WHEN dated.has_months THEN coalesce(CAST(extract(MONTH FROM counts.covers_from) AS INTEGER), 0) END
            AS month,
        counts.year,
        counts.age,
        counts.amount
    FROM counts
    CROSS JOIN dated
    WHERE NOT counts.has_rates
    UNION ALL
    SELECT * FROM further_sums
),

summed AS (
    SELECT
        source,
        strata,
        coalesce(levels, '') AS levels,
        month,
        year,
        age,
        coalesce(sum(amount), 0) AS amount,
        count(amount) < count(*) AS is_missing
    FROM given
    WHERE year IS NOT NULL AND (levels IS NOT NULL OR month IS NOT NULL OR adds_strata() OR $covariate IS NOT NULL)
    GROUP BY source, strata, coalesce(levels, ''), month, year, age
),

numbered AS (
    SELECT
        strata,
        row_number() OVER (ORDER BY strata) AS place,
        CASE WHEN adds_strata() OR $covariate IS NOT NULL THEN strata_as_levels(strata) ELSE '' END AS as_levels
    FROM summed
    GROUP BY strata
)

SELECT
    summed.*,
    numbered.place,
    summed.levels || numbered.as_levels AS dimensions
FROM summed
INNER JOIN numbered ON summed.strata IS NOT DISTINCT FROM numbered.strata
