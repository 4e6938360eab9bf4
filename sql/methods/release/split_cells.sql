-- The cells with age groups split into single ages, for the parity-based indices alone.
--
-- Each order's cumulative fertility is a monotone cubic through the groups' ends, scaled to keep the groups' births.
-- A period with a missing group, or one over 6 years wide, stays as it is. A counted group's share with i children or
-- more is shared out as the period's own cumulative fertility is, and never exceeds that with i - 1 or more.
-- @when $split_ages
-- @otherwise unrolled_cells
WITH rated AS (
    SELECT
        *,
        cell_rate(births_i, exposure, TRUE) AS rate_i,
        has_single_ages OR (
            max(age_width) OVER one_period <= 6
            AND sum(age_width) OVER one_period = max(age + age_width) OVER one_period - min(age) OVER one_period
        ) AS can_split
    FROM unrolled_cells
    WHERE age IS NOT NULL
    WINDOW one_period AS (PARTITION BY stratum, year, part)
),

sloped AS (
    SELECT
        *,
        CASE WHEN can_split AND NOT has_single_ages THEN age_width ELSE 1 END AS pieces,
        slope_between(lag(rate_i) OVER by_age, lag(age_width) OVER by_age, rate_i, age_width) AS before_i,
        slope_between(rate_i, age_width, lead(rate_i) OVER by_age, lead(age_width) OVER by_age) AS after_i
    FROM rated
    WINDOW by_age AS (PARTITION BY stratum, year, part ORDER BY age)
),

cut AS (
    SELECT
        sloped.*,
        sloped.age + numbers.n AS single_age,
        CAST(numbers.n AS DOUBLE) / sloped.pieces AS s0,
        CAST(numbers.n + 1 AS DOUBLE) / sloped.pieces AS s1
    FROM sloped
    CROSS JOIN numbers
    WHERE numbers.n < sloped.pieces
),

shaped AS (
    SELECT
        cut.*,
        given.counted_from,
        given.counted_i AS grouped_i,
        cut.pieces = 1 OR given.women IS NOT NULL AS has_own_women,
        cut.exposure * coalesce(
            ratio(given.women, sum(given.women) OVER (PARTITION BY cut.stratum, cut.year, cut.part, cut.age)),
            1 / CAST(cut.pieces AS DOUBLE)
        ) AS women,
        not_below_0(
            hermite(cut.s1, cut.rate_i, cut.before_i, cut.after_i)
            - hermite(cut.s0, cut.rate_i, cut.before_i, cut.after_i)
        ) AS shape_i
    FROM cut
    LEFT JOIN women_by_single_age AS given
        ON cut.stratum = given.stratum AND cut.year = given.year AND cut.single_age = given.age
),

scaled AS (
    SELECT
        *,
        births_i * coalesce(
            ratio(shape_i * women, sum(shape_i * women) OVER (PARTITION BY stratum, year, part, age)), 0
        ) AS split_i
    FROM shaped
),

cumulated AS (
    SELECT
        *,
        sum_so_far(cell_rate(split_i, women, TRUE), single_age, (stratum, year, part))
        - cell_rate(split_i, women, TRUE) / 2 AS reached_i
    FROM scaled
),

shared_out AS (
    SELECT
        *,
        grouped_i * coalesce(
            ratio(reached_i * sum(women) OVER one_group, sum(reached_i * women) OVER one_group), 1
        ) AS share_i
    FROM cumulated
    WINDOW one_group AS (PARTITION BY stratum, year, part, counted_from)
)

SELECT
    stratum,
    year,
    part,
    single_age AS age,
    age_width // pieces AS age_width,
    row_number() OVER (PARTITION BY stratum, year, part ORDER BY single_age) AS position,
    pool,
    duration,
    open_order,
    has_rate,
    is_noted,
    can_split AS has_single_ages,
    women AS exposure,
    CASE WHEN has_own_women AND cohort_size IS NOT NULL THEN women / duration / (age_width // pieces) END
        AS cohort_size,
    split_i AS births_i,
    CASE WHEN share_i IS NOT NULL THEN least(1, least_so_far(share_i)) END AS counted_i
FROM shared_out
