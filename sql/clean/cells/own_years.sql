-- Every stratum in every period of its time: why it can have no rates, if so, what is doubtful about it, and how its
-- unknown ages and orders are spread.
--
-- A year far from the women's, whose births all fall on one day, is a placeholder for unknown dates.
WITH reached AS (
    SELECT
        *,
        (
            year < min(CASE WHEN has_women THEN year END) OVER () - 1
            OR year > max(CASE WHEN has_women THEN year END) OVER () + 1
        ) AND (min(covers_from) OVER one_year = max(covers_to) OVER one_year OR year IN (0, 1, 1899, 1900))
            AS is_placeholder
    FROM year_totals
    WINDOW one_year AS (PARTITION BY year, part)
),

in_use AS (
    SELECT
        stratum,
        min(CASE WHEN has_births OR has_women THEN year END) AS first_year,
        max(CASE WHEN has_births OR has_women THEN year END) AS last_year,
        coalesce(ratio(sum(CASE WHEN year IS NULL OR is_placeholder THEN births_all END), sum(births_all)), 0)
            AS undated_share,
        bool_or(year IS NULL AND births_all > 0) AS has_undated_births
    FROM reached
    GROUP BY stratum
    HAVING bool_or(has_births OR has_women)
),

wanted AS (
    SELECT
        in_use.stratum,
        in_use.has_undated_births OR in_use.undated_share > material_share() / 5 AS has_undated_births,
        in_use.undated_share,
        calendar.*,
        settings.open_order,
        settings.has_rates,
        settings.has_orders,
        settings.from_survey,
        coded_order.birth_order AS coded_order
    FROM in_use
    CROSS JOIN calendar
    CROSS JOIN settings
    CROSS JOIN coded_order
    WHERE
        NOT settings.is_too_large
        AND coalesce(calendar.pool <= in_use.last_year AND calendar.pool + $pool_years > in_use.first_year, TRUE)
),

found AS (
    SELECT
        stratum,
        year,
        part,
        gathered(null_finding) AS null_finding,
        gathered(note_finding) AS note_finding,
        max(parity_finding) AS parity_finding
    FROM year_findings
    GROUP BY stratum, year, part
),

ageless AS (
    SELECT
        labels.stratum,
        women.year,
        women.ageless_share
    FROM women_holes AS women
    INNER JOIN stratum_labels AS labels ON women.strata IS NOT DISTINCT FROM labels.strata
    WHERE women.ageless_share > 0
),

joined AS (
    SELECT
        wanted.*,
        CASE
            WHEN wanted.is_partial THEN finding('partial_period')
            WHEN totals.stratum IS NULL OR (wanted.has_rates AND NOT totals.has_births)
                THEN finding('year_without_births')
            WHEN totals.exposure = 0
                THEN all_of(finding('year_without_women'), CASE WHEN NOT has_population() THEN found.null_finding END)
            WHEN NOT totals.has_births AND totals.exposure * wanted.duration >= women_who_give_birth()
                THEN finding('year_without_births')
            WHEN totals.has_ageless_missing THEN finding('missing_value')
            WHEN totals.births_all > 0 AND totals.aged_all = 0 THEN finding('no_known_age')
            ELSE all_of(
                found.null_finding,
                CASE WHEN wanted.stops_short THEN unless_accepted('stops_short') END,
                CASE WHEN wanted.undated_share > 2 * material_share() THEN unless_accepted('many_undated') END
            )
        END AS null_finding,
        all_of(
            found.note_finding,
            CASE WHEN wanted.has_births_without_women THEN finding('births_in_strata_without_women') END
        ) AS note_finding,
        found.parity_finding,
        totals.orderless_finding,
        1 + coalesce(ageless.ageless_share, 0) AS women_factor,
        coalesce(totals.layout, layout_of(1, 1)) AS layout,
        CASE WHEN totals.has_births AND NOT totals.has_missing THEN totals.births_all END AS births_all,
        coalesce(totals.mean_weight, 1) AS mean_weight,
        wanted.has_orders
        AND coalesce(totals.aged_0 + totals.ageless_0 <= totals.births_all / 2, TRUE) AS has_most_orders,
        totals.births_all - totals.aged_all AS ageless_all,
        totals.aged_0 AS orderless_aged,
        coalesce(ratio(totals.ageless_0, totals.aged_0), 0) AS by_own_ages_0,
        coalesce(ratio(totals.ageless_i, totals.aged_i), 0) AS by_own_ages_i,
        CASE WHEN totals.aged_0 = 0 THEN ratio(totals.ageless_0, totals.aged_all) END AS by_all_ages_0,
        CASE WHEN totals.aged_i = 0 THEN ratio(totals.ageless_i, totals.aged_all) END AS by_all_ages_i,
        ratio(totals.aged_i + totals.ageless_i, totals.births_all - totals.aged_0 - totals.ageless_0) AS order_share_i
    FROM wanted
    LEFT JOIN year_totals AS totals
        ON wanted.stratum = totals.stratum AND wanted.year = totals.year AND wanted.part = totals.part
    LEFT JOIN found ON wanted.stratum = found.stratum AND wanted.year = found.year AND wanted.part = found.part
    LEFT JOIN ageless ON wanted.stratum = ageless.stratum AND wanted.year = ageless.year
)

SELECT
    stratum,
    year,
    part,
    pool,
    is_whole_pool,
    duration,
    layout,
    open_order,
    has_rates,
    has_orders,
    has_most_orders,
    has_most_orders AND coded_order IS NULL AND orderless_finding IS NULL AS orders_known,
    coded_order,
    has_undated_births,
    from_survey,
    null_finding,
    note_finding,
    parity_finding,
    women_factor,
    births_all,
    mean_weight,
    ageless_all,
    orderless_aged,
    by_own_ages_0,
    by_own_ages_i,
    by_all_ages_0,
    by_all_ages_i,
    order_share_i
FROM joined
