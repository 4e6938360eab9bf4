-- Which rows count in each stratum and year: never men, a row within another, or a total beside its parts.
--
-- Rows that are totals over the same columns are a tier. The finest tier that makes up the whole counts.
WITH yearly AS (
    SELECT
        source,
        strata,
        place,
        year,
        levels,
        dimensions,
        sum(amount) AS amount,
        bool_or(is_missing) AS is_missing
    FROM level_sums
    GROUP BY source, strata, place, year, levels, dimensions
),

found AS (
    SELECT * FROM label_totals
    WHERE role IN ('total', 'within')
),

marked AS (
    SELECT
        yearly.source,
        yearly.strata,
        yearly.place,
        yearly.year,
        yearly.levels,
        yearly.amount,
        yearly.is_missing,
        max(CASE WHEN labels.kind = 'sex' AND NOT labels.means_women THEN labels.label END) AS sex,
        coalesce(bool_or(found.role = 'within' OR (labels.is_stratum AND found.says_total)), FALSE) AS is_within,
        count(CASE WHEN NOT labels.is_stratum THEN found.role END) AS depth,
        coalesce(string_agg(CASE WHEN NOT labels.is_stratum THEN found.dimension END, '' ORDER BY found.dimension), '')
            AS tier
    FROM yearly
    INNER JOIN sexed_labels AS labels ON yearly.source = labels.source AND yearly.dimensions = labels.dimensions
    LEFT JOIN found
        ON
            yearly.source = found.source AND yearly.year = found.year
            AND CASE WHEN labels.is_stratum THEN labels.among ELSE yearly.place END = found.place
            AND labels.dimension = found.dimension AND labels.label = found.label
    GROUP BY 1, 2, 3, 4, 5, 6, 7 -- noqa: AM06
),

tiers AS (
    SELECT
        source,
        place,
        year,
        tier,
        depth,
        bool_or(is_missing) AS is_missing,
        sum(amount) AS amount,
        first_value(sum(amount)) OVER (
            PARTITION BY source, place, year ORDER BY bool_or(is_missing) ASC, depth DESC, sum(amount) DESC
        ) AS whole
    FROM marked
    WHERE sex IS NULL AND NOT is_within
    GROUP BY source, place, year, tier, depth
),

ranked AS (
    SELECT
        *,
        row_number() OVER (
            PARTITION BY source, place, year
            ORDER BY is_missing ASC, abs(amount - whole) > 1e-6 * whole ASC, depth ASC, tier ASC
        ) AS preference
    FROM tiers
)

SELECT
    marked.source,
    marked.strata,
    marked.year,
    marked.levels,
    marked.sex,
    CASE
        WHEN marked.sex IS NOT NULL THEN finding('men_left_out')
        WHEN marked.is_within OR ranked.preference > 1 THEN finding('totals_left_out')
    END AS left_out
FROM marked
LEFT JOIN ranked
    ON
        marked.source = ranked.source AND marked.place = ranked.place AND marked.year = ranked.year
        AND marked.tier = ranked.tier
