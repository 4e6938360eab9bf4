-- A label whose figures are the sum of the others' in every cell, such as a country among its regions, or among
-- its regions and its towns.
--
-- Where the shares never vary, it may be one part that is half of the whole. It is taken for that if they are round,
-- as in 50, 30 and 20%, unless the column names places.
WITH by_cell AS (
    SELECT
        source,
        name,
        label,
        is_blank,
        kind,
        sum(amount) AS amount,
        sum(sum(amount)) OVER one_cell AS whole,
        sum(sum(amount) * sum(amount)) OVER one_cell - sum(amount) * sum(amount) AS others_squared
    FROM level_cells
    WHERE NOT (is_sex OR says_total OR is_subset) AND source <> 'registry' AND NOT accepts('unlabelled_total')
    GROUP BY source, name, label, is_blank, kind, strata, year, age
    WINDOW one_cell AS (PARTITION BY source, name, strata, year, age)
),

-- The others' squares show whether one of them is as large, as with two regions of one size.
by_label AS (
    SELECT
        source,
        name,
        label,
        is_blank,
        count(*) >= 5 AND sum(amount) >= 100 AS is_large,
        sum(abs(2 * amount - whole)) <= 0.002 * sum(whole)
        AND (is_blank OR sum(others_squared) < 0.9 * sum(amount * amount)) AS is_half,
        sum(abs(3 * amount - whole)) <= 0.002 * sum(whole) AND sum(others_squared) < 1.7 * sum(amount * amount)
            AS is_third,
        bool_and(sum(amount * amount / whole) / sum(whole) - power(sum(amount) / sum(whole), 2) < 1e-6) OVER one_column
            AS is_steady,
        bool_and(
            kind <> 'place' AND abs(20 * sum(amount) / sum(whole) - floor(20 * sum(amount) / sum(whole) + 0.5)) < 0.02
        ) OVER one_column AS is_round
    FROM by_cell
    WHERE whole > 0
    GROUP BY source, name, label, is_blank, kind
    WINDOW one_column AS (PARTITION BY source, name)
)

SELECT
    source,
    name,
    label,
    is_steady AND NOT is_blank AS is_guess
FROM by_label
WHERE is_large AND ((is_half AND (is_blank OR NOT (is_steady AND is_round))) OR (is_third AND NOT is_steady))
