-- F_i, the share of women who had an i-th birth before this age, and G_i, that share at mid-age.
--
-- F_i(t, x) = F_i(t-1, x-1) + f_i(t-1, x-1): Yamaguchi and Beppu (2004), eq. 24. G_i = F_i + f_i / 2.
WITH seeded AS (
    SELECT
        *,
        year - cohort_age AS cohort,
        cohort_age * 12 + part AS moment,
        run_number(cells_missed, counted_at, has_begun) AS run,
        -- A counted share is that at mid-age, which has half the age's births.
        CASE origin
            WHEN 'counted' THEN CASE WHEN counted_i < incidence_i / 2 THEN 0 ELSE counted_i - incidence_i / 2 END
            WHEN 'young' THEN 0
            WHEN 'assumed' THEN assumed_i
        END AS seed_i
    FROM cohort_runs
),

followed AS (
    SELECT
        *,
        first_value(origin) OVER in_run AS run_origin,
        first_value(cohort_size) OVER in_run AS first_size,
        earlier_in_cohort(CASE WHEN is_noted AND age BETWEEN 18 AND 40 THEN 1 END, cohort, moment, (stratum, run)) > 0
            AS has_noted_past,
        first_value(seed_i) OVER in_run
        + earlier_in_cohort(duration * incidence_i, cohort, moment, (stratum, run))
        -- The earlier parts of this year are not yet "before this age".
        - CASE
            WHEN $period = 'year' THEN 0
            ELSE earlier_in_cohort(duration * incidence_i, cohort, part, (stratum, run, year))
        END AS followed_i
    FROM seeded
    WINDOW in_run AS (PARTITION BY stratum, run, cohort ORDER BY moment ROWS UNBOUNDED PRECEDING)
)

SELECT
    stratum,
    year,
    part,
    pool,
    age,
    age_width,
    position,
    open_order,
    exposure,
    has_rate,
    has_single_ages AND run_origin IS NOT NULL AS is_known,
    coalesce(run_origin = 'assumed', FALSE) AS is_assumed,
    coalesce(abs(ratio(cohort_size, first_size) - 1) > 0.2, FALSE) AS has_drifted,
    has_noted_past AND NOT is_noted AS has_noted_past,
    incidence_i,
    CASE WHEN origin = 'counted' THEN seed_i ELSE followed_i END AS before_i,
    CASE WHEN origin = 'counted' THEN counted_i ELSE followed_i + incidence_i / 2 END AS midway_i
FROM followed
