-- The sum test for tiers, such as provinces beside their districts. Any of four signs shows them:
--
-- a label equals some of the others in every cell; a code is the prefix of codes that add up to it; the largest labels
-- together follow all the others; or every cell's sum is a multiple of 2 or of 3, although its terms are not.
WITH labels AS (
    SELECT
        source,
        place,
        dimension,
        label,
        sum(amount) AS amount,
        sum(mark) AS mark,
        sum(amount) >= enough_people() AND sum(cells) >= enough_cells() AS has_evidence,
        row_number() OVER (PARTITION BY source, place, dimension ORDER BY sum(amount) DESC, label ASC) AS position,
        count(*) OVER (PARTITION BY source, place, dimension) AS label_count,
        bool_and(bool_and(is_steady)) OVER (PARTITION BY source, place, dimension) AS are_fixed
    FROM added_labels
    WHERE kind <> 'month' AND is_stacked AND NOT is_apportioned AND amount > 0
    GROUP BY source, place, dimension, label
),

combined AS (
    SELECT
        *,
        unnest(generate_series(1, (1 << CAST(least(label_count, most_labels_combined()) AS INTEGER)) - 1)) AS subset
    FROM labels
    WHERE position <= most_labels_combined() AND label_count > 2
),

subsets AS (
    SELECT
        source,
        place,
        dimension,
        min(position) AS first_position,
        sum(amount) AS amount,
        sum(mark) AS mark
    FROM combined
    WHERE has_level_in(subset, position - 1)
    GROUP BY source, place, dimension, subset
    HAVING count(*) > 1
),

prefixes AS (
    SELECT
        labels.source,
        labels.place,
        labels.dimension,
        substr(labels.label, 1, numbers.n) AS prefix,
        sum(labels.amount) AS amount
    FROM labels
    CROSS JOIN numbers
    WHERE numbers.n BETWEEN 1 AND length(labels.label) - 1
    GROUP BY labels.source, labels.place, labels.dimension, substr(labels.label, 1, numbers.n), length(labels.label)
    HAVING count(*) > 1
),

-- In each cell, the share of the labels up to each position.
running AS (
    SELECT
        labels.source,
        labels.place,
        labels.dimension,
        labels.position,
        sum(margins.amount) OVER (
            PARTITION BY margins.source, margins.place, margins.dimension, margins.year, margins.age
            ORDER BY labels.position
        ) AS in_largest,
        sum(margins.amount) OVER one_cell AS whole
    FROM margins
    INNER JOIN labels
        ON
            margins.source = labels.source AND margins.place = labels.place AND margins.dimension = labels.dimension
            AND margins.label = labels.label
    WHERE labels.label_count > most_labels_combined() AND NOT labels.are_fixed
    WINDOW one_cell AS (PARTITION BY margins.source, margins.place, margins.dimension, margins.year, margins.age)
),

halves AS (
    SELECT
        source,
        place,
        dimension
    FROM running
    WHERE whole > 0 AND position > 1
    GROUP BY source, place, dimension, position
    HAVING
        count(*) >= enough_cells() AND sum(in_largest) >= enough_people()
        AND abs(2 * sum(in_largest) - sum(whole)) <= material_share() * sum(whole)
        AND 4 * (sum(in_largest * in_largest / whole) - power(sum(in_largest), 2) / sum(whole))
        < power(close_following(), 2) * (count(*) - 1)
),

cell_sums AS (
    SELECT
        source,
        place,
        dimension,
        sum(amount) AS amount,
        ratio(max(amount), sum(amount)) AS largest_share,
        sums_to_multiple(amount, 2) AS is_twofold,
        sums_to_multiple(amount, 3) AS is_threefold
    FROM margins
    WHERE source <> 'registry' AND kind <> 'month'
    GROUP BY source, place, dimension, year, age
)

SELECT
    labels.source,
    labels.place,
    labels.dimension
FROM labels
INNER JOIN subsets
    ON labels.source = subsets.source AND labels.place = subsets.place AND labels.dimension = subsets.dimension
WHERE labels.has_evidence AND labels.position < subsets.first_position AND is_same_mark(labels.mark, subsets.mark)
UNION
SELECT
    labels.source,
    labels.place,
    labels.dimension
FROM labels
INNER JOIN prefixes
    ON
        labels.source = prefixes.source AND labels.place = prefixes.place AND labels.dimension = prefixes.dimension
        AND labels.label = prefixes.prefix
WHERE labels.has_evidence AND is_same_total(labels.amount, prefixes.amount)
UNION
SELECT * FROM halves
UNION
SELECT
    source,
    place,
    dimension
FROM cell_sums
GROUP BY source, place, dimension
HAVING
    (
        (count(is_twofold) >= enough_multiples() AND bool_and(is_twofold))
        OR (count(is_threefold) >= enough_multiples() AND bool_and(is_threefold))
    )
    -- Sums that are all round, and parts in fixed shares, have other causes.
    AND min(amount) < max(amount) AND NOT bool_and(is_multiple(amount, 4)) AND NOT bool_and(is_multiple(amount, 5))
    AND max(largest_share) - min(largest_share) > 1e-9
