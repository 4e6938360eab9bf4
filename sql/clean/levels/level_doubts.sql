-- What is doubtful about summing over a further column in a year.
--
-- Where only one table has the column, a level that comes or goes shows as a step in the sum: 10% of the births or 5%
-- of the women, and 2% more for each year between. The years on the side that has most of them are taken to be right.
-- @when $further_columns
-- @otherwise no_levels
WITH paired AS (
    SELECT
        *,
        labels - lag(labels) OVER yearly AS more_labels,
        lag(summed) OVER yearly AS earlier,
        CASE WHEN source = 'births' THEN 1.08 ELSE 1.03 END + 0.02 * (year - lag(year) OVER yearly) AS usual_factor,
        min(source) OVER one_name = max(source) OVER one_name
        AND NOT (source = 'population' AND kind = 'moment')
        AND NOT coalesce(bool_or(kind = 'version' AND is_alike) OVER series, FALSE) AS has_no_other_rule,
        has_tiers(
            sum(for_two) OVER series, sum(for_three) OVER series, bool_and(are_round) OVER series,
            min(least_top_share) OVER series, max(most_top_share) OVER series
        ) AS is_tiered
    FROM summed_levels
    WHERE year IS NOT NULL
    WINDOW
        yearly AS (PARTITION BY source, strata, name ORDER BY year),
        series AS (PARTITION BY source, strata, name),
        one_name AS (PARTITION BY strata, name)
),

stepped AS (
    SELECT
        *,
        sum(CASE
            WHEN NOT has_no_other_rule OR NOT is_beyond_chance(summed - earlier, summed + earlier) THEN 0
            WHEN more_labels > 0 AND summed > usual_factor * earlier THEN 1
            WHEN more_labels < 0 AND earlier > usual_factor * summed THEN -1
            ELSE 0
        END) OVER (PARTITION BY source, strata, name ORDER BY year ROWS UNBOUNDED PRECEDING) AS side
    FROM paired
),

judged AS (
    SELECT
        strata,
        year,
        CASE
            WHEN is_tiered THEN suspicion('levels_overlap', name)
            WHEN
                2 * count(*) OVER (PARTITION BY source, strata, name, side)
                <= count(*) OVER (PARTITION BY source, strata, name)
                THEN suspicion('levels_change', name)
        END AS doubts
    FROM stepped
    UNION ALL
    SELECT
        strata,
        year,
        doubts
    FROM left_out_levels
)

SELECT * FROM judged
WHERE doubts IS NOT NULL
