-- Which rows of a table count in each stratum and year: never men, and never a total beside its parts.
--
-- The parts stay if they make up the total, or if it is missing. Otherwise the total stands in for them.
WITH yearly AS (
    SELECT
        sums.source,
        sums.strata,
        sums.year,
        sums.levels,
        kinds.totals,
        kinds.is_not_women,
        coalesce(sum(sums.amount), 0) AS amount,
        bool_or(sums.is_missing) AS is_missing,
        min(kinds.totals) OVER one_year AS fewest,
        max(kinds.totals) OVER one_year AS most
    FROM levels_with_totals AS sums
    INNER JOIN level_kinds AS kinds ON sums.source = kinds.source AND sums.levels = kinds.levels
    GROUP BY sums.source, sums.strata, sums.year, sums.levels, kinds.totals, kinds.is_not_women
    WINDOW one_year AS (PARTITION BY sums.source, sums.strata, sums.year, kinds.is_not_women)
),

compared AS (
    SELECT
        *,
        sum(CASE WHEN totals = fewest THEN amount END) OVER one_year AS parts,
        sum(CASE WHEN totals = most THEN amount END) OVER one_year AS whole,
        count(CASE WHEN totals = most THEN 1 END) OVER one_year AS wholes,
        bool_or(totals = most AND is_missing) OVER one_year AS lacks_whole,
        bool_or(totals = fewest AND is_missing) OVER one_year AS lacks_part
    FROM yearly
    WINDOW one_year AS (PARTITION BY source, strata, year, is_not_women)
),

-- Subtotals beside a grand total make up the parts several times over.
judged AS (
    SELECT
        *,
        lacks_whole OR (
            NOT lacks_part
            AND abs(whole - parts * least(greatest(floor(whole / nullif(parts, 0) + 0.5), 1), wholes)) <= 1e-6 * whole
        ) AS keeps_parts
    FROM compared
)

SELECT
    source,
    strata,
    year,
    levels,
    amount,
    CASE
        WHEN is_not_women THEN finding('men_left_out')
        WHEN totals <> CASE WHEN keeps_parts THEN fewest ELSE most END THEN finding('labelled_totals')
    END AS left_out,
    CASE WHEN NOT is_not_women AND NOT keeps_parts AND parts > 1.02 * whole THEN finding('parts_exceed_total', source) END
        AS problem
FROM judged
