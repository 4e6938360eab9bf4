-- Each further column that is summed over in a year, and whether its rows are parts of one population.
--
-- Rows of nearly one size under a column of dates, or of sources and variants, count the same people again.
-- @when $further_columns
-- @otherwise no_levels
WITH by_cell AS (
    SELECT
        source,
        strata,
        year,
        name,
        kind,
        count(*) AS labels,
        sum(amount) AS amount,
        min(amount) AS lowest,
        max(amount) AS highest,
        tier_vote(amount, 2) AS for_two,
        tier_vote(amount, 3) AS for_three,
        sum(in_repeats) AS in_repeats,
        sum(in_copies) AS in_copies,
        sum(copies) AS copies
    FROM kept_levels
    WHERE source <> 'registry'
    GROUP BY source, strata, year, name, kind, age
)

SELECT
    source,
    strata,
    year,
    name,
    kind,
    max(labels) AS labels,
    sum(amount) AS summed,
    sum(for_two) AS for_two,
    sum(for_three) AS for_three,
    are_all_round(amount) AS are_round,
    min(ratio(highest, amount)) AS least_top_share,
    max(ratio(highest, amount)) AS most_top_share,
    ratio(sum(amount / labels), sum(amount)) AS share_once,
    sum(CASE WHEN labels > 1 AND highest <= 1.15 * lowest THEN amount ELSE 0 END)
    > 0.8 * sum(CASE WHEN labels > 1 THEN amount END) AS is_alike,
    bool_and(highest = lowest) AND sum(amount) >= 100 AS is_same,
    repeated_share(sum(amount), sum(in_repeats), sum(in_copies), sum(copies)) AS copied_share
FROM by_cell
GROUP BY source, strata, year, name, kind
