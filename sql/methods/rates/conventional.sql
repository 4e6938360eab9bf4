-- The TFR, its standard error and the mean age of each period, for all orders and for each.
--
-- tfr = sum of w f. mean_age = sum of (x + w/2) w f / tfr. tfr_se = sqrt(sum of w^2 births / exposure^2).
-- One age without a rate leaves its period without figures.
-- Bongaarts and Feeney (1998), appendix eq. 2.
WITH rated AS (
    SELECT
        *,
        cell_rate(births_all, exposure, has_rate AND is_whole) AS rate_all,
        cell_rate(births_i, exposure, has_rate AND is_whole) AS rate_i,
        age_width * cell_rate(1, exposure, is_poisson) AS per_birth
    FROM period_cells
),

summed AS (
    SELECT
        stratum,
        year,
        part,
        max(open_order) AS open_order,
        bool_and(has_single_ages) AS has_single_ages,
        bool_or(is_noted) AS is_noted,
        max(per_birth) AS one_birth,
        sum(births_all) AS births_all,
        sum(births_i) AS births_i,
        sum(squares_all) AS squares_all,
        tfr_total(rate_all, age_width) AS tfr_all,
        tfr_total(rate_i, age_width) AS tfr_i,
        sum(per_birth * per_birth * squares_all) AS variance_all,
        sum(per_birth * per_birth * squares_i) AS variance_i,
        tfr_mean_age(rate_all, age, age_width) AS mean_age_all,
        tfr_mean_age(rate_i, age, age_width) AS mean_age_i,
        tfr_sd_age(rate_i, age, age_width) AS sd_age_i
    FROM rated
    GROUP BY stratum, year, part
)

SELECT
    *,
    CASE WHEN squares_all IS NOT NULL THEN effective_births(births_all, squares_all) END AS sample_all,
    CASE
        WHEN tfr_all = 0 THEN finding('no_births')
        WHEN tfr_all < lowest_tfr() OR tfr_all > highest_tfr() THEN finding('implausible_tfr')
    END AS findings
FROM summed
