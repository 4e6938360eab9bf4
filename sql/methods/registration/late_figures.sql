-- Each period's births and TFR as registered and as estimated, over its months so far, at a yearly rate.
--
-- The sums by month are scaled to the period's cells, which have been through every rule on the input.
-- se = sum over the months of their part of the TFR times their relative error. Errors add, as a backlog hits many
-- months.
WITH of_cells AS (
    SELECT
        stratum,
        year,
        part,
        whole_sum(births_all) AS births_all,
        whole_sum(age_width * duration * cell_rate(births_all, exposure, is_whole)) AS worth
    FROM cells
    GROUP BY stratum, year, part
),

scales AS (
    SELECT
        own.stratum,
        own.year,
        own.part,
        CASE WHEN own.births_all = 0 THEN 1 ELSE ratio(own.births_all, births_of(sums, sums.kind <> 'known')) END
            AS of_births,
        CASE WHEN own.worth = 0 THEN 1 ELSE ratio(own.worth, worth_of(sums, sums.kind <> 'known')) END AS of_worth,
        births_of(sums, sums.kind = 'known') AS all_known
    FROM of_cells AS own
    LEFT JOIN late_sums AS sums
        ON
            own.stratum = sums.stratum AND own.year = sums.year AND own.part = sums.part
            AND sums.kind IN ('known', CASE WHEN $back_tests THEN 'all' ELSE 'weighted' END)
    GROUP BY own.stratum, own.year, own.part, own.births_all, own.worth
),

-- A period's months, in its own year and in the one before.
spans AS (
    SELECT
        periods.stratum,
        periods.year,
        periods.part,
        periods.last_month,
        numbers.n AS years_back,
        periods.year - numbers.n AS counted_year
    FROM late_periods AS periods
    CROSS JOIN numbers
    WHERE numbers.n <= 1
),

summed AS (
    SELECT
        spans.stratum,
        spans.year,
        spans.part,
        spans.years_back,
        max(scales.of_births) AS of_births,
        max(scales.of_worth) * (365 + leap_day(spans.counted_year)) / (
            days_before(spans.last_month + 1, leap_day(spans.counted_year))
            - days_before(first_month(spans.part), leap_day(spans.counted_year))
        ) AS of_worth,
        max(scales.all_known) AS all_known,
        births_of(sums, sums.kind = 'known') AS known_births,
        births_of(sums, sums.kind = 'weighted') AS weighted_births,
        worth_of(sums, sums.kind = 'all') AS final_worth,
        worth_of(sums, sums.kind = 'known') AS known_worth,
        worth_of(sums, sums.kind = 'weighted') AS weighted_worth,
        worth_of(sums, sums.kind = 'in doubt') AS doubtful_worth
    FROM spans
    INNER JOIN
        scales
        ON spans.stratum = scales.stratum AND spans.counted_year = scales.year AND spans.part = scales.part
    LEFT JOIN late_sums AS sums
        ON
            spans.stratum = sums.stratum AND spans.counted_year = sums.year AND spans.part = sums.part
            AND spans.last_month >= sums.month
    GROUP BY spans.stratum, spans.year, spans.part, spans.years_back, spans.counted_year, spans.last_month
),

usable AS (
    SELECT
        periods.*,
        periods.null_finding IS NULL OR periods.null_finding = finding('year_without_women') AS has_births,
        CASE WHEN periods.null_finding IS NULL THEN own.of_worth END AS of_worth,
        own.of_births * own.known_births AS known_births,
        CASE WHEN periods.estimate_finding IS NULL THEN own.of_births * own.weighted_births END AS weighted_births,
        own.final_worth,
        periods.is_open AND has_small_part(own.known_births, own.all_known) AS has_small_part,
        periods.is_open AND has_small_part(a_year_ago.known_births, a_year_ago.all_known) AS had_small_part,
        own.known_worth,
        CASE WHEN periods.estimate_finding IS NULL THEN own.weighted_worth END AS weighted_worth,
        deviate_95() * own.doubtful_worth AS margin,
        CASE
            WHEN
                coalesce(earlier.null_finding, earlier.estimate_finding) IS NULL
                THEN a_year_ago.of_worth * a_year_ago.weighted_worth
        END
            AS tfr_year_before
    FROM late_periods AS periods
    INNER JOIN summed AS own
        ON periods.stratum = own.stratum AND periods.year = own.year AND periods.part = own.part AND own.years_back = 0
    LEFT JOIN summed AS a_year_ago
        ON
            periods.stratum = a_year_ago.stratum AND periods.year = a_year_ago.year AND periods.part = a_year_ago.part
            AND a_year_ago.years_back = 1
    LEFT JOIN late_periods AS earlier
        ON periods.stratum = earlier.stratum AND periods.year - 1 = earlier.year AND periods.part = earlier.part
)

SELECT
    stratum,
    year,
    part,
    is_recent,
    has_small_part,
    had_small_part,
    CASE WHEN has_births THEN known_births END AS births_registered,
    CASE WHEN has_births THEN weighted_births END AS births_all,
    of_worth * known_worth AS tfr_registered,
    of_worth * weighted_worth AS tfr,
    of_worth
    * CASE
        WHEN weighted_worth - margin < known_worth THEN least(known_worth, weighted_worth) ELSE weighted_worth - margin
    END
        AS tfr_lower,
    of_worth * (weighted_worth + margin) AS tfr_upper,
    tfr_year_before,
    CASE WHEN is_final THEN of_worth * final_worth END AS tfr_final,
    all_of(
        null_finding, estimate_finding, note_finding,
        CASE WHEN null_finding IS NULL AND of_worth IS NULL THEN finding('year_without_women') END,
        CASE WHEN $back_tests AND null_finding IS NULL AND NOT is_final THEN finding('not_yet_final') END
    ) AS findings
FROM usable
