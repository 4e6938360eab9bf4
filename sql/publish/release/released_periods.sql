-- Disclosure control: what each period hides. A count under min_count is small, and so is 0.
--
-- A stratum with a small count of births loses its row, and one with a small cell loses that whole breakdown. So does
-- one partner, the other stratum with the fewest women, so that nothing follows from the total, which has none.
-- @when $min_count IS NOT NULL
-- @otherwise open_periods
WITH judged AS (
    SELECT
        stratum,
        year,
        part,
        CASE
            WHEN stratum <> total_stratum()
                THEN row_number() OVER (PARTITION BY year, part ORDER BY floor(1000 * women + 0.5), stratum)
        END AS place,
        is_small(heads) AS small_row,
        is_small(fewest_by_age) AS small_age,
        sum_orders(CASE WHEN is_small(heads_i) THEN 1 ELSE 0 END) > 0 AS small_order,
        is_small(fewest_by_sex) AS small_sex,
        is_small(fewest_by_plurality) AS small_twins
    FROM birth_traits
),

partnered AS (
    SELECT
        stratum,
        year,
        part,
        is_small_or_partner(small_row, place, year, part) AS hides_row,
        is_small_or_partner(small_age, place, year, part) AS of_ages,
        is_small_or_partner(small_order, place, year, part) AS of_orders,
        is_small_or_partner(small_sex, place, year, part) AS of_sexes,
        is_small_or_partner(small_twins, place, year, part) AS of_twins
    FROM judged
)

SELECT
    own.*,
    hidden.hides_row,
    hidden.hides_row OR hidden.of_ages AS hides_ages,
    hidden.hides_row OR hidden.of_orders AS hides_orders,
    hidden.hides_row OR hidden.of_orders OR coalesce(earlier.hides_row OR earlier.of_orders, FALSE)
    OR coalesce(later.hides_row OR later.of_orders, FALSE) AS hides_tempo,
    hidden.hides_row OR hidden.of_sexes AS hides_sexes,
    hidden.hides_row OR hidden.of_twins AS hides_twins
FROM noted_periods AS own
INNER JOIN partnered AS hidden ON own.stratum = hidden.stratum AND own.year = hidden.year AND own.part = hidden.part
LEFT JOIN partnered AS earlier
    ON
        own.stratum = earlier.stratum AND own.part = earlier.part
        AND own.year - span_before(tempo_step(), $tempo) = earlier.year
LEFT JOIN partnered AS later
    ON
        own.stratum = later.stratum AND own.part = later.part
        AND own.year + span_after(tempo_step(), $tempo) = later.year
