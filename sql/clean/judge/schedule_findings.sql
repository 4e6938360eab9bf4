-- The periods in which those holes and steps matter, and those whose whole TFR steps or is impossible.
WITH beside AS (
    SELECT
        *,
        summed * parts_a_year() AS yearly,
        ratio(variance, summed) AS per_birth,
        CASE
            WHEN lag(year) OVER along_years = year - 1 THEN lag(summed) OVER along_years
            WHEN lead(year, 2) OVER along_years = year + 2 THEN lead(summed, 2) OVER along_years
        END AS earlier,
        CASE
            WHEN lead(year) OVER along_years = year + 1 THEN lead(summed) OVER along_years
            WHEN lag(year, 2) OVER along_years = year - 2 THEN lag(summed, 2) OVER along_years
        END AS later
    FROM schedules
    WHERE ages >= enough_ages()
    WINDOW along_years AS (PARTITION BY stratum, part ORDER BY year)
),

-- Of two years alone, each is compared with the other.
paired AS (
    SELECT
        *,
        coalesce(earlier, later) AS one_year,
        coalesce(later, earlier) AS other_year
    FROM beside
)

SELECT
    stratum,
    year,
    part,
    skipped_age,
    all_of(
        CASE
            WHEN NOT has_one_end OR NOT coalesce(at_cut_ends > material_share() * summed, FALSE) THEN NULL
            WHEN is_cut_short THEN unless_accepted('ages_cut_short')
            -- Births that are as many at the end as at the peak were not cut from a longer schedule.
            WHEN 2 * at_cut_ends < peak THEN unless_accepted('ages_end_abruptly')
        END,
        CASE WHEN skipped_age IS NOT NULL THEN unless_accepted('ages_without_births') END,
        CASE WHEN ages >= full_schedule_ages() THEN CASE
            -- Only the least that is lacking can be predicted, which is about a fifth.
            WHEN 5 * in_lacking_orders > material_share() * summed THEN unless_accepted('missing_order')
            WHEN
                (yearly > highest_tfr() AND differs_beyond_chance(yearly, highest_tfr(), per_birth * parts_a_year()))
                OR (
                    yearly > 0 AND yearly < lowest_tfr() AND $min_age < 16 AND $max_age > 43
                    AND differs_beyond_chance(yearly, lowest_tfr(), per_birth * parts_a_year())
                ) THEN unless_accepted('impossible_tfr')
            WHEN
                in_steps > material_share() * summed
                OR step_from(summed, one_year, other_year, yearly_noise(per_birth), step_factor(), 1) > 0
                THEN unless_accepted('rates_step')
        END END
    ) AS null_finding
FROM paired
