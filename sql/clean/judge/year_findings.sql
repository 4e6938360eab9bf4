-- Every finding of the judge as a row, under the stratum and period that it concerns.
--
-- A `parity_finding` sets the period's women by parity aside.
WITH of_years AS (
    SELECT
        strata,
        year,
        null_finding,
        note_finding,
        CAST(NULL AS VARCHAR) AS parity_finding
    FROM level_findings
    WHERE NOT of_total
    UNION ALL
    SELECT
        strata,
        year,
        null_finding,
        NULL AS note_finding,
        NULL AS parity_finding
    FROM row_findings
    UNION ALL
    SELECT
        women.strata,
        women.year,
        CASE
            WHEN women.sexless_share > unplaced_share() THEN unless_accepted('sexless_women')
            WHEN women.sexless_share > 2 * material_share() THEN unless_accepted('some_sexless_women')
            WHEN women.lacks_childless AND women.source = 'population' AND NOT settings.from_survey
                THEN unless_accepted('only_mothers')
        END AS null_finding,
        CASE WHEN women.ageless_share > 2 * material_share() THEN finding('ageless_women') END AS note_finding,
        CASE
            WHEN settings.from_survey THEN NULL
            WHEN women.lacks_childless THEN unless_accepted('no_childless')
            WHEN women.highest_parity < settings.open_order - 1 THEN unless_accepted('parities_differ')
        END AS parity_finding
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
            WHEN NOT dates.is_alike THEN unless_accepted('uneven_dates', dates.dimension)
            WHEN
                NOT dates.on_days
                AND rough_tfr(totals.births_all, totals.exposure * dates.date_count) >= lowest_national_tfr()
                THEN unless_accepted('dates_are_parts', dates.dimension)
        END AS null_finding,
        CASE WHEN dates.is_alike THEN finding('women_at_dates') END AS note_finding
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
        labels.stratum,
        late.year,
        late.part,
        late.null_finding,
        late.note_finding
    FROM late_findings AS late
    INNER JOIN stratum_labels AS labels ON late.strata IS NOT DISTINCT FROM labels.strata
    UNION ALL
    SELECT
        stratum,
        year,
        part,
        null_finding,
        NULL AS note_finding
    FROM schedule_findings
    UNION ALL
    SELECT
        stratum,
        year,
        part,
        CASE
            WHEN has_month_hole THEN unless_accepted('missing_months')
            WHEN is_doubled AND mean_weight = 1 THEN unless_accepted('repeated_rows', 'births')
        END AS null_finding,
        all_of(
            CASE WHEN counts_ageless = 0 THEN finding('total_of_ages') END,
            CASE WHEN counts_orderless = 0 THEN finding('total_of_orders') END,
            orderless_finding
        ) AS note_finding
    FROM year_totals
)

SELECT
    labels.stratum,
    of_years.year,
    numbers.n AS part,
    of_years.null_finding,
    of_years.note_finding,
    of_years.parity_finding
FROM of_years
INNER JOIN stratum_labels AS labels ON of_years.strata IS NOT DISTINCT FROM labels.strata
CROSS JOIN numbers
WHERE
    numbers.n BETWEEN 1 AND parts_a_year()
    AND coalesce(of_years.null_finding, of_years.note_finding, of_years.parity_finding) IS NOT NULL
UNION ALL
SELECT
    stratum,
    year,
    part,
    null_finding,
    note_finding,
    NULL AS parity_finding
FROM of_periods
WHERE coalesce(null_finding, note_finding) IS NOT NULL
