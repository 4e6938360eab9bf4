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
        count(*) OVER one_cell AS labels
    FROM level_cells
    WHERE NOT is_sex AND NOT says_total AND source <> 'registry' AND NOT accepts('unlabelled_total')
    GROUP BY source, name, label, is_blank, kind, strata, year, age
    WINDOW one_cell AS (PARTITION BY source, name, strata, year, age)
),

by_label AS (
    SELECT
        source,
        name,
        label,
        is_blank,
        kind,
        count(*) >= 5 AND sum(amount) >= 100 AND max(labels) >= CASE WHEN is_blank THEN 2 ELSE 3 END AS is_large,
        sum(abs(2 * amount - whole)) <= 0.002 * sum(whole) AS is_half,
        sum(abs(3 * amount - whole)) <= 0.002 * sum(whole) AS is_third,
        sum(amount * amount / whole) / sum(whole) - power(sum(amount) / sum(whole), 2) < 1e-6 AS is_steady,
        abs(20 * sum(amount) / sum(whole) - floor(20 * sum(amount) / sum(whole) + 0.5)) < 0.02 AS is_round
    FROM by_cell
    WHERE whole > 0
    GROUP BY source, name, label, is_blank, kind
),

by_column AS (
    SELECT
        source,
        name,
        max(CASE WHEN is_large AND is_half THEN label END) AS half,
        max(CASE WHEN is_large AND is_third THEN label END) AS third,
        count(CASE WHEN is_half THEN 1 END) AS halves,
        count(CASE WHEN is_third THEN 1 END) AS thirds,
        bool_or(is_half AND is_blank) AS is_blank,
        bool_and(is_steady) AS is_steady,
        bool_and(is_round AND kind <> 'place') AS is_round
    FROM by_label
    GROUP BY source, name
)

SELECT
    source,
    name,
    CASE
        WHEN is_blank THEN half
        WHEN halves = 1 AND NOT (is_steady AND is_round) THEN half
        WHEN halves = 0 AND thirds = 1 AND NOT is_steady THEN third
    END AS label,
    is_steady AND NOT is_blank AS is_guess
FROM by_column
