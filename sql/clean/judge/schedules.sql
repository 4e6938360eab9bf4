-- The hole and step tests along ages and years, summed for each period. Amounts are parts of the TFR.
--
-- A count of 0 is never a hole. Births of unknown order may be those that an order lacks.
WITH compared AS (
    SELECT
        *,
        CASE WHEN birth_order = 0 THEN step_factor() ELSE order_step_factor() END AS yearly_factor,
        -- Beyond the oldest age there are no births.
        coalesce(older, CASE WHEN age >= 40 AND birth_order = 0 THEN 0 END) AS older_or_none
    FROM neighbours
),

tested AS (
    SELECT
        *,
        age + age_width AS age_end,
        birth_order = 0 AS of_all,
        CASE
            WHEN is_lacking THEN predicted_between(coalesce(younger, 0), coalesce(older, 0), age_width) - 2 * orderless
        END AS lacking,
        CASE
            WHEN birth_order > 0 THEN NULL
            WHEN age_after > age + age_width THEN predicted_between(rate, older, age_width)
            WHEN age_after IS NULL AND NOT is_open AND age + age_width <= least($max_age, 43)
                THEN predicted_beside(rate, age_width, age + age_width >= 40)
            WHEN age_before IS NULL AND age > greatest($min_age, 17) THEN predicted_beside(rate, age_width, age <= 20)
        END AS beyond,
        greatest(
            step_from(rate, earlier, later, yearly_noise(per_birth), yearly_factor, 1),
            CASE
                WHEN birth_order = 0 AND step_from(women, younger_women, older_women, 1, peak_factor(), 1) > 0
                    THEN greatest(rate, least(younger, older))
            END,
            -- A schedule has peaks, but hardly any valleys.
            -- Estimates by order can be jagged, so their shape is judged only where no other year can be.
            CASE
                WHEN birth_order = 0 OR (earlier + later IS NULL AND NOT has_rates)
                    THEN step_from(rate, younger, older_or_none, per_birth, peak_factor() / 2, 2)
            END
        ) AS step
    FROM compared
),

marked AS (
    SELECT
        *,
        is_expected(beyond, per_birth) AND age_after > age_end AS skips_ages,
        is_expected(beyond, per_birth) AND coalesce(age_after, age_end) = age_end AS is_cut
    FROM tested
    WHERE of_all OR step > 0 OR lacking > 0
)

SELECT
    stratum,
    year,
    part,
    sum(CASE WHEN of_all THEN age_width END) AS ages,
    min(age) <= 17 OR max(age_end) > 43 AS has_one_end,
    whole_sum(CASE WHEN of_all THEN age_width * rate ELSE 0 END) AS summed,
    sum(CASE WHEN of_all THEN age_width * age_width * rate * per_birth END) AS variance,
    max(CASE WHEN of_all THEN rate END) AS peak,
    min(CASE WHEN skips_ages THEN age_end END) AS skipped_age,
    sum(CASE WHEN is_cut THEN rate END) AS at_cut_ends,
    bool_or(is_cut AND CASE WHEN age_after IS NULL THEN age_end <= 40 ELSE age >= 20 END) AS is_cut_short,
    sum(CASE WHEN is_expected(lacking, 2 * per_birth) THEN age_width * lacking END) AS in_lacking_orders,
    greatest(sum(CASE WHEN of_all THEN age_width * step END), sum(CASE WHEN NOT of_all THEN age_width * step END))
        AS in_steps
FROM marked
GROUP BY stratum, year, part
