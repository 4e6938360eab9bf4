-- Every month of each year in the totals, with its births, or why it has none.
--
-- A month is missing where the totals lack it, but for one of a small stratum in a registry. A registry's first and
-- last months may be partial, and with dates of registration it goes by the delays of the births.
WITH dated AS (
    SELECT
        *,
        month_number(year, month) AS position,
        sum(amount) OVER (PARTITION BY year, month) >= large_count() AS is_large,
        min(first_day) OVER (PARTITION BY year, month) AS begins_on,
        max(last_day) OVER (PARTITION BY year, month) AS ends_on
    FROM monthly_counts
    WHERE month BETWEEN 1 AND 12 AND known_year(year) IS NOT NULL
),

reach AS (
    SELECT
        min(position) AS first_month,
        max(position) AS last_month,
        min(CASE WHEN is_large THEN position END) AS first_large,
        max(CASE WHEN is_large THEN position END) AS last_large,
        bool_or(is_registry) AS is_registry,
        bool_or(has_registration) AS has_registration,
        min(first_day) < max(last_day) AS has_days
    FROM dated
),

years AS (
    SELECT
        strata,
        year,
        sum(amount) < 12 * large_count() AS is_small,
        sum(CASE WHEN NOT coalesce(month BETWEEN 1 AND 12, FALSE) THEN amount END) > 0.01 * sum(amount) AS has_unknown
    FROM monthly_counts
    WHERE known_year(year) IS NOT NULL
    GROUP BY strata, year
),

late AS (
    SELECT
        strata,
        born,
        ratio(sum(in_the_end(late_months)), sum(amount)) AS factor,
        bool_and(is_usable AND waited >= 0) AS is_usable
    FROM late_months
    WHERE is_own
    GROUP BY strata, born
),

listed AS (
    SELECT
        years.strata,
        years.year,
        numbers.n AS month,
        years.has_unknown,
        month_number(years.year, numbers.n) BETWEEN reach.first_month AND reach.last_month AS is_reached,
        CASE WHEN own.month IS NULL AND reach.is_registry AND years.is_small THEN 0 ELSE own.amount END AS amount,
        reach.has_days AND (
            (own.position >= reach.last_large AND own.ends_on < 25)
            OR (own.position <= reach.first_large AND own.begins_on > 7)
        ) AS is_partial,
        coalesce(late.factor, 1) AS factor,
        late.is_usable
    FROM years
    CROSS JOIN numbers
    CROSS JOIN reach
    LEFT JOIN
        dated AS own
        ON years.strata IS NOT DISTINCT FROM own.strata AND years.year = own.year AND numbers.n = own.month
    LEFT JOIN late
        ON
            reach.has_registration AND years.strata IS NOT DISTINCT FROM late.strata
            AND month_number(years.year, numbers.n) = late.born
    WHERE numbers.n > 0
),

judged AS (
    SELECT
        *,
        CASE
            WHEN amount IS NULL OR NOT is_reached THEN finding('missing_month')
            WHEN is_partial THEN finding('unfinished_month')
            WHEN
                1 - 1 / factor <= most_awaited() OR $late = 'as_registered' OR ($late = 'estimate' AND is_usable)
                THEN NULL
            ELSE finding('unfinished_month')
        END AS null_finding
    FROM listed
)

SELECT
    judged.strata,
    stratum_labels.stratum,
    judged.year,
    judged.month,
    judged.is_reached,
    CASE
        WHEN judged.null_finding IS NULL THEN judged.amount * CASE WHEN $late = 'estimate' THEN judged.factor ELSE 1 END
    END
        AS births_all,
    all_of(
        judged.null_finding,
        CASE WHEN judged.has_unknown THEN finding('unknown_months') END,
        CASE
            WHEN judged.null_finding IS NOT NULL OR 1 - 1 / judged.factor <= material_share() THEN NULL
            WHEN $late = 'estimate' THEN finding('estimated_births')
            WHEN 1 - 1 / judged.factor > most_awaited() THEN finding('as_registered')
            ELSE finding('nearly_finished')
        END
    ) AS findings
FROM judged
LEFT JOIN stratum_labels ON judged.strata IS NOT DISTINCT FROM stratum_labels.strata
