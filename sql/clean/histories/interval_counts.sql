-- Each group's deliveries and woman-months in the cells of interval_grid, as events and trials. For twins, the trials
-- are the births of an order, and the events those that another follows in the same month.
-- noqa: disable=RF03
WITH age_groups AS (
    SELECT
        age,
        age_months
    FROM interval_grid
    WHERE parity = 0
),

in_periods AS (
    SELECT
        episode.*,
        stratum,
        greatest(first_month, period_start) AS from_month,
        least(end_month, period_end) AS to_month
    FROM history_episodes AS episode
    CROSS JOIN interval_labels
    WHERE
        episode.strata IS NOT DISTINCT FROM interval_labels.strata AND episode.is_total = interval_labels.is_total
        AND first_month < period_end AND end_month > period_start AND weight > 0
),

in_ages AS (
    SELECT
        in_periods.*,
        age,
        greatest(from_month, born + 12 * age) AS age_from,
        least(to_month, born + 12 * age + age_months) AS age_to
    FROM in_periods
    CROSS JOIN age_groups
    WHERE from_month - born < 12 * age + age_months AND to_month - born > 12 * age
),

in_bands AS (
    SELECT
        in_ages.*,
        band,
        least(age_to, coalesce(last_birth + end_duration, age_to)) AS band_to,
        greatest(age_from, coalesce(last_birth + first_duration, age_from)) AS band_from
    FROM in_ages
    CROSS JOIN interval_bands
    WHERE last_birth IS NOT NULL OR band = 1
),

each_child AS (
    SELECT
        in_ages.*,
        unnest(generate_series(1, children)) AS child
    FROM in_ages
    WHERE children > 0 AND age_to = end_month
),

stacked AS (
    SELECT
        stratum,
        design_stratum,
        psu,
        least(parity, $top_order - 1) AS parity,
        age,
        band,
        CASE WHEN children > 0 AND band_to = end_month THEN weight ELSE 0 END AS events,
        weight * (band_to - band_from) AS trials,
        (band_from - born) // 12 AS youngest,
        (band_to - 1 - born) // 12 AS oldest
    FROM in_bands
    WHERE band_from < band_to
    UNION ALL
    SELECT
        stratum,
        design_stratum,
        psu,
        least(parity + child, $top_order - 1) AS parity,
        0 AS age,
        0 AS band,
        CASE WHEN child < children THEN weight ELSE 0 END AS events,
        weight AS trials,
        NULL AS youngest,
        NULL AS oldest
    FROM each_child
)

SELECT
    stratum,
    coalesce(design_stratum, '') AS design_stratum,
    CAST(psu AS INTEGER) AS replicate,
    CAST(parity AS INTEGER) AS parity,
    age,
    band,
    sum(events) AS events,
    sum(trials) AS trials,
    count(*) FILTER (WHERE band = 0) AS unweighted_births,
    min(youngest) AS youngest,
    max(oldest) AS oldest
FROM stacked
GROUP BY stratum, design_stratum, psu, parity, age, band
