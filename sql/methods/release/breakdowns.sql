-- Births, their share and their rate, by age group and by order.
--
-- The open age groups are set against the women aged 15-19 and 40-44. An order's rate is its TFR.
WITH summed AS (
    SELECT
        stratum,
        year,
        part,
        bool_and(is_within) AS is_within,
        sum(births_all) AS births_all,
        whole_sum(births_i) AS births_i
    FROM band_births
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
        own.*,
        numbers.n AS position,
        born.findings AS birth_findings,
        born.has_all_births AND (summed.stratum IS NOT NULL OR coalesce(born.births_all, 0) = 0) AS is_counted,
        coalesce(summed.is_within, TRUE) AS is_within,
        summed.births_all AS all_born,
        CASE
            WHEN summed.stratum IS NULL THEN CASE WHEN born.has_orders THEN 0 END
            WHEN numbers.n < own.open_order THEN at_order(numbers.n, summed.births_i)
            ELSE sum_orders(CASE WHEN $i >= own.open_order THEN summed.births_i ELSE 0 END)
        END AS of_order
    FROM conventional AS own
    INNER JOIN birth_traits AS born ON own.stratum = born.stratum AND own.year = born.year AND own.part = born.part
    LEFT JOIN summed ON own.stratum = summed.stratum AND own.year = summed.year AND own.part = summed.part
    CROSS JOIN numbers
    WHERE numbers.n BETWEEN 1 AND greatest(own.open_order, 6)
),

either AS (
    SELECT
        own.stratum,
        own.year,
        own.part,
        'age' AS kind,
        own.position,
        CASE WHEN own.is_counted AND own.is_within THEN coalesce(born.births_all, 0) END AS births_all,
        own.all_born,
        CASE WHEN rated.is_within THEN rated.rate END AS rate,
        all_of(own.findings, own.birth_findings, CASE
            WHEN NOT own.is_within OR (own.tfr_all IS NOT NULL AND NOT coalesce(rated.is_within, FALSE))
                THEN finding('no_break_at_fives')
        END) AS findings
    FROM listed AS own
    LEFT JOIN band_births AS born
        ON own.stratum = born.stratum AND own.year = born.year AND own.part = born.part AND own.position = born.band
    LEFT JOIN band_rates AS rated
        ON own.stratum = rated.stratum AND own.year = rated.year AND own.part = rated.part AND own.position = rated.band
    WHERE is_band_in_use(own.position)
    UNION ALL
    SELECT
        stratum,
        year,
        part,
        'birth_order' AS kind,
        position,
        CASE WHEN is_counted THEN of_order END AS births_all,
        all_born,
        at_order(position, tfr_i) AS rate,
        all_of(findings, birth_findings) AS findings
    FROM listed
    WHERE position <= open_order
)

SELECT
    stratum,
    year,
    part,
    kind,
    position,
    births_all,
    ratio(births_all, all_born) AS share,
    rate,
    findings
FROM either
