-- F_i, the share of women who had an i-th birth before this age, and G_i, that share at mid-age.
--
-- F_i(t, x) = F_i(t-1, x-1) + f_i(t-1, x-1): Yamaguchi and Beppu (2004), eq. 24. A cohort is followed in
-- runs. A run ends at a cell with no rate, and a new one begins there and at each census.
WITH runs AS (
    SELECT
        *,
        year - cohort_age AS cohort,
        cohort_age * parts_a_year() + part - count(
            CASE WHEN has_rate AND has_single_ages AND (age_width = 1 OR age < 15) THEN 1 END
        ) OVER (
            PARTITION BY stratum, year - cohort_age ORDER BY cohort_age, part
            ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
        ) AS cells_missed,
        max(CASE WHEN origin = 'counted' THEN cohort_age END) OVER (
            PARTITION BY stratum, year - cohort_age ORDER BY cohort_age, part ROWS UNBOUNDED PRECEDING
        ) AS counted_at
    FROM cohort_seeds
),

begun AS (
    SELECT
        *,
        -- A stationary history takes a cohort up in the first year that has rates at all younger ages.
        CASE
            WHEN $history = 'stationary'
                THEN
                    count(origin) OVER (
                        PARTITION BY stratum, cohort, cells_missed ORDER BY cohort_age, part ROWS UNBOUNDED PRECEDING
                    ) > 0
            ELSE TRUE
        END AS has_begun
    FROM runs
),

followed AS (
    SELECT
        *,
        first_value(origin) OVER run AS run_origin,
        first_value(exposure / duration / age_width) OVER run AS first_size,
        first_value(seed(origin, known_i, incidence_i)) OVER run
        + sum(duration * coalesce(incidence_i, 0)) OVER run AS through_i,
        -- This year's own births, up to this part of it, are not yet "before this age".
        CASE
            WHEN $period = 'year' THEN coalesce(incidence_i, 0)
            ELSE sum(duration * coalesce(incidence_i, 0)) OVER (
                PARTITION BY stratum, cohort, cells_missed, has_begun, year ORDER BY part ROWS UNBOUNDED PRECEDING
            )
        END AS this_year_i
    FROM begun
    WINDOW run AS (
        PARTITION BY stratum, cohort, cells_missed, counted_at, has_begun
        ORDER BY cohort_age, part ROWS UNBOUNDED PRECEDING
    )
)

SELECT
    stratum,
    year,
    part,
    pool,
    age,
    age_width,
    open_order,
    gap,
    exposure,
    has_rate,
    has_single_ages AND run_origin IS NOT NULL AS is_known,
    coalesce(run_origin = 'assumed', FALSE) AS is_assumed,
    coalesce(abs(ratio(exposure / duration / age_width, first_size) - 1) > 0.2, FALSE) AS has_drifted,
    incidence_i,
    CASE WHEN origin = 'counted' THEN seed(origin, known_i, incidence_i) ELSE through_i - this_year_i END AS before_i,
    CASE WHEN origin = 'counted' THEN known_i ELSE through_i - this_year_i + incidence_i / 2 END AS midway_i
FROM followed
