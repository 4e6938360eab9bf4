-- The hole test between tables: a label that has women and no births where they predict many, or the reverse.
--
-- What one table lacks may be what it has under another spelling. A table with a total lacks nothing.
WITH wholes AS (
    SELECT
        place,
        dimension,
        year,
        bool_or(source = 'births') AS of_births,
        bool_or(source = 'population') AS of_women
    FROM label_totals
    WHERE role = 'total'
    GROUP BY place, dimension, year
),

no_parts AS (
    SELECT DISTINCT
        place,
        dimension,
        year,
        label
    FROM label_totals
    WHERE role IN ('total', 'within')
),

parts AS (
    SELECT
        given.*,
        given.source = 'population' AS of_women,
        min(given.source) OVER one_age <> max(given.source) OVER one_age AS has_both
    FROM margins AS given
    LEFT JOIN no_parts
        ON
            given.place = no_parts.place AND given.dimension = no_parts.dimension AND given.year = no_parts.year
            AND given.label = no_parts.label
    WHERE
        given.source IN ('births', 'registry', 'population') AND NOT is_among_strata(given.place)
        AND given.age IS NOT NULL AND no_parts.label IS NULL
    WINDOW one_age AS (PARTITION BY given.place, given.dimension, given.year, given.age)
),

-- The two tables may group their ages differently. A group of both begins at each age that both have.
grouped AS (
    SELECT
        *,
        max(CASE WHEN has_both THEN age END) OVER (PARTITION BY place, dimension, year ORDER BY age) AS from_age
    FROM parts
),

paired AS (
    SELECT
        place,
        dimension,
        year,
        from_age,
        label,
        is_unknown,
        sum(CASE WHEN NOT of_women THEN amount END) AS born,
        nullif(sum(CASE WHEN of_women THEN amount END), 0) AS women
    FROM grouped
    WHERE from_age IS NOT NULL
    GROUP BY place, dimension, year, from_age, label, is_unknown
),

weighed AS (
    SELECT
        *,
        women * sum(born) OVER one_age / sum(women) OVER one_age AS predicted,
        count(born) OVER one_year = 0 AS has_no_births,
        sum(born) OVER one_year = 0 AND sum(born) OVER (PARTITION BY place, dimension, label) >= enough_people()
            AS falls_to_zero,
        count(women) OVER (PARTITION BY dimension, label) > 0 AS ever_has_women,
        count(born + women) OVER (PARTITION BY dimension) > 0 AS is_shared
    FROM paired
    WINDOW
        one_age AS (PARTITION BY place, dimension, year, from_age),
        one_year AS (PARTITION BY place, dimension, year, label)
),

by_label AS (
    SELECT
        place,
        dimension,
        year,
        label,
        is_unknown,
        ever_has_women,
        sum(born) AS born,
        sum(CASE
            WHEN has_no_births OR falls_to_zero OR (born IS NULL AND predicted >= large_count()) THEN predicted ELSE 0
        END) AS lacking,
        coalesce(sum(CASE WHEN women IS NULL THEN born END), 0) AS unmatched
    FROM weighed
    WHERE is_shared
    GROUP BY place, dimension, year, label, is_unknown, ever_has_women
),

by_column AS (
    SELECT
        place,
        dimension,
        year,
        sum(born) AS born,
        sum(lacking) AS lacking,
        sum(unmatched) AS unmatched,
        sum(CASE WHEN lacking >= large_count() AND NOT is_unknown THEN lacking ELSE 0 END) AS without_births,
        sum(CASE WHEN unmatched >= large_count() / 3 AND ever_has_women THEN unmatched ELSE 0 END) AS without_women,
        -- A label that the women never have may be a word for unknown.
        sum(CASE WHEN NOT ever_has_women AND NOT is_unknown THEN unmatched ELSE 0 END) AS unplaced,
        min(CASE WHEN lacking >= large_count() OR (unmatched > 0 AND NOT is_unknown) THEN label END) AS example
    FROM by_label
    GROUP BY place, dimension, year
)

SELECT
    by_column.place,
    by_column.dimension,
    by_column.year,
    CASE
        WHEN
            by_column.without_births > greatest(2 * by_column.unmatched, material_share() * by_column.born)
            AND NOT coalesce(wholes.of_births, FALSE)
            THEN unless_accepted('births_lack_level', by_column.dimension, by_column.example)
        WHEN by_column.unmatched <= 2 * by_column.lacking OR wholes.of_women THEN NULL
        WHEN
            by_column.without_women > material_share() * by_column.born
            OR by_column.unplaced > greatest(2 * material_share() * by_column.born, large_count() / 3)
            THEN unless_accepted('women_lack_level', by_column.dimension, coalesce(by_column.example, ''))
    END AS null_finding,
    CASE
        WHEN
            by_column.unplaced BETWEEN greatest(material_share() * by_column.born, large_count() / 3)
            AND 2 * material_share() * by_column.born AND by_column.unmatched > 2 * by_column.lacking
            AND NOT coalesce(wholes.of_women, FALSE)
            THEN unless_accepted('unplaced_level', by_column.dimension, by_column.example)
    END AS note_finding
FROM by_column
LEFT JOIN wholes
    ON by_column.place = wholes.place AND by_column.dimension = wholes.dimension AND by_column.year = wholes.year
