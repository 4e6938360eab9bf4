-- Each label's share of its dimension in a year, and how much that share varies from age to age. A registry's
-- labels cannot overlap, and are left out.
--
-- `wobble` is chi-squared per degree of freedom: about 1 where only chance moves the share, and 0 where it is fixed.
-- `drift` is the same as a standard deviation, whatever the size of the cells.
WITH in_cells AS (
    SELECT
        *,
        sum(amount) OVER (PARTITION BY source, place, dimension, year, age) AS whole,
        dense_rank() OVER (PARTITION BY source, place, dimension, year ORDER BY age) AS position
    FROM margins
    WHERE source <> 'registry'
),

beside AS (
    SELECT
        *,
        lead(position) OVER along_ages - position - 1 AS ages_skipped,
        least(amount, lead(amount) OVER along_ages) AS around_skipped
    FROM in_cells
    WINDOW along_ages AS (PARTITION BY source, place, dimension, year, label ORDER BY age)
),

summed AS (
    SELECT
        source,
        place,
        dimension,
        year,
        kind,
        label,
        is_unknown,
        says_total,
        says_subset,
        sum(amount) AS amount,
        sum(amount * cell_mark(year, age)) AS mark,
        sum(amount * ratio(amount, whole)) AS squares,
        count(*) AS cells,
        bool_and(2 * amount >= whole) AS never_below,
        count(CASE WHEN 2 * amount = whole AND amount >= large_count() THEN 1 END) AS equal_cells,
        bool_or(is_missing) AS is_missing,
        sum(CASE WHEN around_skipped >= large_count() THEN ages_skipped * around_skipped ELSE 0 END) AS skipped,
        sum(sum(amount)) OVER one_year AS whole,
        max(max(position)) OVER one_year AS all_cells
    FROM beside
    GROUP BY source, place, dimension, year, kind, label, is_unknown, says_total, says_subset
    WINDOW one_year AS (PARTITION BY source, place, dimension, year)
),

compared AS (
    SELECT
        *,
        ratio(amount, whole) AS share,
        coalesce(
            ratio(greatest(squares - amount * ratio(amount, whole), 0) * whole * whole, amount * (whole - amount)), 0
        ) AS chi_squared
    FROM summed
),

measured AS (
    SELECT
        *,
        chi_squared / greatest(all_cells - 1, 1) AS wobble,
        sqrt(greatest(ratio(chi_squared, whole), 0)) AS drift
    FROM compared
),

shared AS (
    SELECT
        place AS shared_place,
        dimension AS shared_dimension,
        min(source) <> max(source) AS is_shared
    FROM margins
    GROUP BY place, dimension
)

SELECT
    measured.*,
    is_fixed_share(wobble, drift) AS is_steady,
    -- Parts that someone made by multiplying, such as 50, 30 and 20%.
    bool_and(is_fixed_share(wobble, drift) AND is_whole_percent(share)) OVER one_year AS is_apportioned,
    -- A column of figures or flags has labels that come and go from cell to cell. A split of people has not.
    sum(cells) OVER one_year >= filled_share() * all_cells * count(*) OVER one_year AS is_split,
    sum(cells) OVER one_year > all_cells AS is_stacked,
    shared.is_shared
FROM measured
INNER JOIN shared ON measured.place = shared.shared_place AND measured.dimension = shared.shared_dimension
WINDOW one_year AS (PARTITION BY source, place, dimension, year)
