-- Every finding of the judge as a row, under the stratum and period that it concerns.
--
-- A `gap` leaves the period without figures, `doubts` are a note on figures that stand, and a `parity_doubt` sets its
-- women by parity aside.
WITH of_years AS (
    SELECT
        strata,
        year,
        gap,
        doubts,
        CAST(NULL AS VARCHAR) AS parity_doubt
    FROM level_findings
    WHERE NOT of_total
    UNION ALL
    SELECT
        strata,
        year,
        gap,
        NULL AS doubts,
        NULL AS parity_doubt
    FROM row_findings
    UNION ALL
    SELECT
        women.strata,
        women.year,
        CASE
            WHEN women.sexless_share > unplaced_share() THEN suspicion('sexless_women')
            WHEN women.sexless_share > 2 * material_share() THEN suspicion('some_sexless_women')
            WHEN women.lacks_childless AND women.source = 'population' AND NOT settings.from_survey
                THEN suspicion('only_mothers')
        END AS gap,
        CASE WHEN women.ageless_share > 2 * material_share() THEN finding('ageless_women') END AS doubts,
        CASE
            WHEN settings.from_survey THEN NULL
            WHEN women.lacks_childless THEN suspicion('no_childless')
            WHEN women.highest_parity < settings.open_order - 1 THEN suspicion('parities_differ')
        END AS parity_doubt
    FROM women_holes AS women
    CROSS JOIN settings
),

-- The mean of several dates is used where the labels are days, or where their sum would give too low a TFR.
of_dates AS (
    SELECT
        totals.stratum,
        totals.year,
        totals.part,
        CASE
            WHEN NOT dates.is_alike THEN suspicion('uneven_dates', dates.dimension)
            WHEN
                NOT dates.on_days
                AND rough_tfr(totals.births_all, totals.exposure * dates.date_count) >= lowest_national_tfr()
                THEN suspicion('dates_are_parts', dates.dimension)
        END AS gap,
        CASE WHEN dates.is_alike THEN finding('women_at_dates') END AS doubts
    FROM women_dates AS dates
    INNER JOIN stratum_labels AS labels ON dates.strata IS NOT DISTINCT FROM labels.strata
    INNER JOIN year_totals AS totals ON labels.stratum = totals.stratum AND dates.year = totals.year
),

of_periods AS (
    SELECT * FROM of_dates
    UNION ALL
    SELECT * FROM order_holes
    UNION ALL
    SELECT
        stratum,
        year,
        part,
        gap,
        NULL AS doubts
    FROM schedule_findings
    UNION ALL
    SELECT
        stratum,
        year,
        part,
        CASE
            WHEN has_month_hole THEN suspicion('missing_months')
            WHEN is_doubled AND mean_weight = 1 THEN suspicion('repeated_rows', 'births')
        END AS gap,
        all_of(
            CASE WHEN counts_ageless = 0 THEN finding('total_of_ages') END,
            CASE WHEN counts_orderless = 0 THEN finding('total_of_orders') END
        ) AS doubts
    FROM year_totals
)

SELECT
    labels.stratum,
    of_years.year,
    numbers.n AS part,
    of_years.gap,
    of_years.doubts,
    of_years.parity_doubt
FROM of_years
INNER JOIN stratum_labels AS labels ON of_years.strata IS NOT DISTINCT FROM labels.strata
CROSS JOIN numbers
WHERE
    numbers.n BETWEEN 1 AND parts_a_year()
    AND coalesce(of_years.gap, of_years.doubts, of_years.parity_doubt) IS NOT NULL
UNION ALL
SELECT
    stratum,
    year,
    part,
    gap,
    doubts,
    NULL AS parity_doubt
FROM of_periods
WHERE coalesce(gap, doubts) IS NOT NULL
