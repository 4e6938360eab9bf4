-- The sums of the crude and the standardized rates over age, and their mean ages.
-- A period in which an age group has no exposure has none. With the interaction there is a row for each parity,
-- and an age that only other parities have reached counts as 0.
--
-- Hoem and Mureşan, section 3.
-- @engine duckdb
WITH with_reach AS (
    SELECT
        *,
        age + width / 2 AS mid_age,
        CASE WHEN row_number() OVER (PARTITION BY strata, year, age) = 1 THEN width END AS width_once
    FROM standardized_rates
),

summed AS (
    SELECT
        strata,
        year,
        last_year,
        place,
        parity,
        baseline_levels,
        deviance,
        degrees_of_freedom,
        note_finding,
        remarks,
        sum(births) AS total_births,
        sum(exposure) AS total_exposure,
        sum(width) AS own_ages,
        sum(sum(width_once)) OVER (PARTITION BY strata, year) AS observed_ages,
        sum(width * rate) AS crude,
        sum(mid_age * width * rate) AS crude_moment,
        whole_sum(width * estimate) AS standardized,
        whole_sum(mid_age * width * estimate) AS moment
    FROM with_reach
    GROUP BY
        strata, year, last_year, place, parity, baseline_levels, deviance, degrees_of_freedom, note_finding, remarks
),

errors AS (
    SELECT
        strata AS fitted_strata,
        unnest(fit['totals']) AS found
    FROM standardized_fits
),

checked AS (
    SELECT
        *,
        CASE WHEN observed_ages = highest_end - lowest THEN 1 END AS holds
    FROM summed
    INNER JOIN standardized_reach ON strata IS NOT DISTINCT FROM reached_strata AND year = first_year
    LEFT JOIN errors ON strata IS NOT DISTINCT FROM fitted_strata AND 100 * year + parity = found['total_key']
)

SELECT
    strata,
    year,
    last_year,
    place,
    parity,
    baseline_levels,
    deviance,
    degrees_of_freedom,
    total_births,
    total_exposure,
    holds * crude AS tfr,
    holds * ratio(crude_moment, crude) AS mean_age,
    holds * standardized AS tfr_standardized,
    holds * ratio(moment, standardized) AS mean_age_standardized,
    CASE WHEN standardized > 0 THEN found['se'] END AS log_error,
    CASE WHEN standardized > 0 THEN found['level_ses'] END AS log_errors_by_level,
    all_of(
        CASE
            WHEN holds IS NULL THEN finding('ages_without_exposure')
            WHEN standardized IS NULL AND deviance IS NOT NULL THEN finding('ages_of_barren_levels')
            WHEN standardized = 0 THEN finding('period_without_births')
            WHEN own_ages < observed_ages THEN finding('ages_without_parity')
        END,
        CASE WHEN holds = 1 THEN short_fit(youngest, oldest, lowest, highest_end - 1) END,
        few_ages(lowest, highest_end),
        note_finding
    ) AS findings,
    remarks
FROM checked
