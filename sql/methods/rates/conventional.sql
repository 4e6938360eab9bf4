-- The TFR, its standard error and the mean age of each period, for all orders and for each.
--
-- tfr = sum of w f. mean_age = sum of (x + w/2) w f / tfr. tfr_se = sqrt(sum of w^2 births / exposure^2).
-- A period with a gap has no figures.
WITH joined AS (
    SELECT
        reported.stratum,
        reported.year,
        reported.part,
        reported.open_order,
        reported.orders_known,
        reported.has_rates,
        reported.from_survey,
        reported.data_note,
        reported.births_all AS births_given,
        coalesce(reported.gap, sums.gap, CASE WHEN sums.stratum IS NULL THEN 8 END) AS gap,
        sums.has_single_ages,
        sums.has_empty_ages,
        sums.births_all,
        sums.births_i,
        sums.squares_all,
        sums.tfr_all,
        sums.tfr_i,
        sums.variance_all,
        sums.variance_i,
        ratio(sums.first_moment_all, sums.tfr_all) AS from_30_all,
        ratio(sums.first_moment_i, sums.tfr_i) AS from_30_i,
        ratio(sums.second_moment_i, sums.tfr_i) AS squared_i
    FROM stratum_periods AS reported
    LEFT JOIN rate_sums AS sums
        ON reported.stratum = sums.stratum AND reported.year = sums.year AND reported.part = sums.part
)

SELECT
    stratum,
    year,
    part,
    open_order,
    has_rates,
    from_survey,
    has_single_ages,
    gap IS NULL AND orders_known AS has_order_figures,
    CASE WHEN NOT has_rates THEN CASE WHEN gap IS NULL THEN births_all ELSE births_given END END AS births_all,
    CASE WHEN NOT has_rates THEN births_i END AS births_i,
    CASE WHEN NOT has_rates THEN effective_births(births_all, squares_all) END AS sample_all,
    CASE WHEN NOT has_rates THEN births_i * ratio(births_all, squares_all) END AS sample_i,
    CASE WHEN gap IS NULL THEN tfr_all END AS tfr_all,
    tfr_i,
    CASE WHEN gap IS NULL AND NOT has_rates AND NOT from_survey THEN sqrt(greatest(variance_all, 0)) END AS tfr_se_all,
    CASE WHEN NOT has_rates AND NOT from_survey THEN sqrt(greatest(variance_i, 0)) END AS tfr_se_i,
    CASE WHEN gap IS NULL THEN 30 + from_30_all END AS mean_age_all,
    30 + from_30_i AS mean_age_i,
    -- Rounding leaves a trace of variance where all births are at one age.
    sqrt(CASE WHEN squared_i - from_30_i * from_30_i < 1e-10 THEN 0 ELSE squared_i - from_30_i * from_30_i END)
        AS sd_age_i,
    joined_notes(concat_ws(
        '; ',
        gap_note(gap),
        data_note,
        CASE WHEN gap IS NULL AND has_empty_ages THEN 'ages with no women count as a rate of 0' END,
        CASE
            WHEN gap IS NOT NULL THEN NULL
            WHEN tfr_all = 0 THEN 'no births'
            WHEN tfr_all < 0.1 OR tfr_all > 12 THEN 'TFR under 0.1 or over 12: check the columns and their units'
        END
    )) AS note
FROM joined
