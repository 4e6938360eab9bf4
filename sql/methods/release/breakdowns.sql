-- Births as registered, their share and their rate, by age group, by order and by the columns in `split`.
--
-- The open age groups are set against the women aged 15-19 and 40-44. An order's rate is its TFR. That of any other
-- level is its births per woman aged 15 to 44.
WITH summed AS (
    SELECT
        stratum,
        year,
        part,
        bool_and(is_within) AS is_within,
        sum(registered) AS births_all,
        whole_sum(births_0) AS births_0,
        whole_sum(births_i) AS births_i
    FROM own_bands
    GROUP BY stratum, year, part
),

band_rates AS (
    SELECT
        stratum,
        year,
        part,
        age_band(age) AS band,
        bool_and(greatest(age, 14) // 5 = greatest(age + age_width - 1, 14) // 5 OR age >= 45) AS is_within,
        cell_rate(
            whole_sum(births_all), sum(CASE WHEN age BETWEEN 15 AND 44 THEN exposure END),
            bool_and(has_rate AND is_whole)
        ) AS rate
    FROM period_cells
    GROUP BY stratum, year, part, age_band(age)
),

listed AS (
    SELECT
        own.stratum,
        own.year,
        own.part,
        own.tfr_all,
        levels.kind,
        levels.level,
        levels.label,
        all_of(own.findings, born.findings) AS findings,
        born.has_all_births AND levels.is_counted AND (summed.stratum IS NOT NULL OR coalesce(born.births_all, 0) = 0)
            AS is_counted,
        coalesce(summed.is_within, TRUE) AS is_within,
        summed.births_all AS all_born,
        CASE
            WHEN levels.kind <> 'birth_order' THEN NULL
            WHEN summed.stratum IS NULL THEN 0
            WHEN levels.level = not_stated() THEN summed.births_0
            WHEN levels.level < own.open_order THEN at_order(levels.level, summed.births_i)
            ELSE sum_orders(CASE WHEN $i >= own.open_order THEN summed.births_i ELSE 0 END)
        END AS of_order,
        at_order(levels.level, own.tfr_i) AS order_tfr
    FROM conventional AS own
    INNER JOIN birth_traits AS born ON own.stratum = born.stratum AND own.year = born.year AND own.part = born.part
    LEFT JOIN summed ON own.stratum = summed.stratum AND own.year = summed.year AND own.part = summed.part
    INNER JOIN table_levels AS levels ON own.year = levels.year AND own.part = levels.part
    WHERE levels.kind NOT IN ('births', 'sex', 'plurality')
),

joined AS (
    SELECT
        own.*,
        CASE
            WHEN NOT own.is_counted THEN NULL
            WHEN own.kind = 'birth_order' THEN own.of_order
            WHEN own.kind <> 'age' THEN further.births_all
            WHEN own.is_within THEN coalesce(born.registered, 0)
        END AS births_all,
        CASE
            WHEN own.kind = 'birth_order' THEN own.order_tfr
            WHEN rated.is_within THEN rated.rate
            WHEN own.tfr_all IS NOT NULL THEN tfr_rate(further.spread_births, further.women)
        END AS rate,
        CASE
            WHEN own.level = not_stated() AND further.level IS NULL THEN NULL
            WHEN own.kind = 'age' AND NOT (own.is_within AND (own.tfr_all IS NULL OR coalesce(rated.is_within, FALSE)))
                THEN finding('no_break_at_fives')
            WHEN further.level IS NOT NULL AND further.women IS NULL AND own.label <> 'not stated'
                THEN finding('no_women_of_level')
        END AS level_finding
    FROM listed AS own
    LEFT JOIN own_bands AS born
        ON
            own.kind = 'age' AND own.stratum = born.stratum AND own.year = born.year AND own.part = born.part
            AND own.level = born.band
    LEFT JOIN band_rates AS rated
        ON
            own.kind = 'age' AND own.stratum = rated.stratum AND own.year = rated.year AND own.part = rated.part
            AND own.level = rated.band
    LEFT JOIN split_levels AS further
        ON
            own.stratum = further.stratum AND own.year = further.year AND own.part = further.part
            AND own.kind = further.kind AND own.level = further.level
)

SELECT
    stratum,
    year,
    part,
    kind,
    level,
    label,
    births_all,
    ratio(births_all, all_born) AS share,
    rate,
    all_of(findings, level_finding) AS findings
FROM joined
