-- Which rows of a table count in each stratum and year: never men, an "of which", or a total beside its parts.
--
-- The parts stay if they make up the total, or if it is missing. Otherwise the total stands in for them.
WITH yearly AS (
    SELECT
        given.source,
        given.strata,
        given.year,
        given.levels,
        count(DISTINCT CASE WHEN given.says_total OR found.label IS NOT NULL THEN given.name END) AS total_labels,
        max(CASE WHEN found.is_guess THEN given.name END) AS guessed_in,
        max(
            CASE
                WHEN
                    given.is_sex AND NOT given.means_women AND given.source IN ('population', 'census')
                    THEN given.label
            END
        )
            AS sex,
        coalesce(sum(given.amount), 0) / count(DISTINCT given.name) AS amount,
        bool_or(given.is_subset) AS is_subset,
        bool_or(given.is_missing) AS is_missing
    FROM level_cells AS given
    LEFT JOIN unlabelled_totals AS found
        ON given.source = found.source AND given.name = found.name AND given.label = found.label
    WHERE given.source <> 'registry'
    GROUP BY given.source, given.strata, given.year, given.levels
),

ranked AS (
    SELECT
        *,
        is_subset AND NOT bool_and(is_subset) OVER (PARTITION BY source, strata, year, sex) AS is_within_another,
        total_labels = min(total_labels) OVER one_year AS is_part,
        total_labels = max(total_labels) OVER one_year AS is_whole
    FROM yearly
    WINDOW one_year AS (PARTITION BY source, strata, year, sex, is_subset)
),

compared AS (
    SELECT
        *,
        sum(CASE WHEN is_part THEN amount END) OVER one_year AS in_parts,
        sum(CASE WHEN is_whole THEN amount END) OVER one_year AS whole,
        count(CASE WHEN is_whole THEN 1 END) OVER one_year AS wholes,
        bool_or(is_whole AND is_missing) OVER one_year AS lacks_whole,
        bool_or(is_part AND is_missing) OVER one_year AS lacks_part
    FROM ranked
    WINDOW one_year AS (PARTITION BY source, strata, year, sex, is_subset)
),

-- Subtotals beside a grand total make up the parts several times over.
judged AS (
    SELECT
        *,
        lacks_whole OR (
            NOT lacks_part
            AND abs(whole - in_parts * least(greatest(floor(whole / nullif(in_parts, 0) + 0.5), 1), wholes))
            <= 1e-6 * whole
        ) AS keeps_parts
    FROM compared
)

SELECT
    source,
    strata,
    year,
    levels,
    sex,
    CASE
        WHEN sex IS NOT NULL THEN finding('men_left_out')
        WHEN accepts('totals_left_out') THEN NULL
        WHEN is_within_another OR NOT CASE WHEN keeps_parts THEN is_part ELSE is_whole END
            THEN finding('totals_left_out')
    END AS left_out,
    CASE WHEN sex IS NULL AND NOT is_part THEN finding('unlabelled_total', guessed_in) END AS doubts,
    CASE
        WHEN sex IS NULL AND NOT keeps_parts AND in_parts > 1.02 * whole AND NOT accepts('totals_left_out')
            THEN finding('parts_exceed_total', source)
    END AS problem
FROM judged
