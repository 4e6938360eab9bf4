-- Each reported period's births by the child's sex and plurality, and the smallest cell of each breakdown.
--
-- Cells are counted before weights and spreading. Where counts came weighted, their effective number stands in, which
-- is never larger than the true one.
WITH given AS (
    SELECT
        *,
        age_band(age) AS band,
        CASE WHEN is_registry THEN row_count ELSE effective_births(amount, squares) END AS heads
    FROM known_counts
    WHERE is_age_in_use(age, age_width)
),

counted AS (
    SELECT
        strata,
        year,
        part,
        levels,
        age IS NULL AS is_ageless,
        birth_order IS NULL AS is_orderless,
        sum(amount) AS amount,
        sum(heads) AS heads,
        sum(CASE WHEN band = 1 THEN heads END) AS under_20,
        sum(CASE WHEN band = 2 THEN heads END) AS from_20,
        sum(CASE WHEN band = 3 THEN heads END) AS from_25,
        sum(CASE WHEN band = 4 THEN heads END) AS from_30,
        sum(CASE WHEN band = 5 THEN heads END) AS from_35,
        sum(CASE WHEN band = 6 THEN heads END) AS from_40,
        sum(CASE WHEN counts_as(birth_order, $i) THEN heads ELSE 0 END) AS heads_i
    FROM given
    GROUP BY strata, year, part, levels, age IS NULL, birth_order IS NULL
),

labelled AS (
    SELECT
        counted.*,
        stratum_labels.stratum,
        CASE
            WHEN is_label(value_among(counted.levels, 'child_sex'), label_pattern('women')) THEN 'girl'
            WHEN is_label(value_among(counted.levels, 'child_sex'), label_pattern('men')) THEN 'boy'
            ELSE value_among(counted.levels, 'child_sex')
        END AS child,
        plurality_of(value_among(counted.levels, 'plurality')) AS children
    FROM counted
    INNER JOIN stratum_labels ON counted.strata IS NOT DISTINCT FROM stratum_labels.strata
    LEFT JOIN year_totals AS years
        ON stratum_labels.stratum = years.stratum AND counted.year = years.year AND counted.part = years.part
    WHERE NOT coalesce(
        (counted.is_ageless AND years.counts_ageless = 0) OR (counted.is_orderless AND years.counts_orderless = 0),
        FALSE
    )
),

with_total AS (
    SELECT
        labelled.*,
        CASE WHEN numbers.n = 0 THEN total_stratum() ELSE labelled.stratum END AS counted_in
    FROM labelled
    CROSS JOIN numbers
    WHERE numbers.n <= 1
),

pooled AS (
    SELECT
        born.counted_in AS stratum,
        calendar.pool AS year,
        born.part,
        sum(born.amount) AS amount,
        sum(born.heads) AS heads,
        least(
            band_count(1, sum(born.under_20)), band_count(2, sum(born.from_20)), band_count(3, sum(born.from_25)),
            band_count(4, sum(born.from_30)), band_count(5, sum(born.from_35)), band_count(6, sum(born.from_40))
        ) AS fewest_by_age,
        sum(born.heads_i) AS heads_i,
        sum(CASE WHEN born.child = 'boy' THEN born.amount ELSE 0 END) AS boys,
        sum(CASE WHEN born.child = 'girl' THEN born.amount ELSE 0 END) AS girls,
        sum(CASE WHEN born.children = 2 THEN born.amount ELSE 0 END) AS twins,
        sum(CASE WHEN born.children > 0 THEN born.amount ELSE 0 END) AS of_known_plurality,
        least(
            sum(CASE WHEN born.child = 'boy' THEN born.heads ELSE 0 END),
            sum(CASE WHEN born.child = 'girl' THEN born.heads ELSE 0 END)
        ) AS fewest_by_sex,
        least(
            sum(CASE WHEN born.children = 2 THEN born.heads ELSE 0 END),
            sum(CASE WHEN born.children <> 2 THEN born.heads ELSE 0 END)
        ) AS fewest_by_plurality
    FROM with_total AS born
    INNER JOIN calendar ON born.year = calendar.year AND born.part = calendar.part
    GROUP BY born.counted_in, calendar.pool, born.part
),

whole AS (
    SELECT
        coalesce(bool_or(contains(levels, '<>child_sex=')), FALSE) AS has_sex,
        coalesce(bool_or(contains(levels, '<>plurality=')), FALSE) AS has_plurality
    FROM counted
),

reported AS (
    SELECT
        years.stratum,
        years.pool AS year,
        years.part,
        max(years.open_order) AS open_order,
        bool_or(years.has_orders) AS has_orders,
        coalesce(sum(year_totals.exposure), 0) AS women,
        bool_and(years.is_whole_pool AND NOT years.has_rates AND coalesce(
            has_finding(years.null_finding, 'year_without_women')
            OR has_finding(years.null_finding, 'stratum_lacks_women')
            OR has_finding(years.null_finding, 'stratum_lacks_ages'),
            TRUE
        )) AND NOT coalesce(bool_or(year_totals.has_missing), FALSE) AS has_all_births,
        all_of(
            CASE WHEN bool_or(year_totals.has_missing) THEN finding('missing_value') END,
            CASE WHEN bool_or(year_totals.births_all > 0 AND year_totals.aged_all = 0) THEN finding('no_known_age') END
        ) AS findings
    FROM stratum_years AS years
    LEFT JOIN year_totals
        ON years.stratum = year_totals.stratum AND years.year = year_totals.year AND years.part = year_totals.part
    GROUP BY years.stratum, years.pool, years.part
)

SELECT
    reported.stratum,
    reported.year,
    reported.part,
    reported.women,
    NOT has_population() AND max(reported.women) OVER () = 0 AS is_births_alone,
    reported.has_all_births,
    pooled.amount AS births_all,
    CASE WHEN whole.has_sex THEN pooled.boys END AS boys,
    CASE WHEN whole.has_sex THEN pooled.girls END AS girls,
    CASE WHEN whole.has_plurality THEN pooled.twins END AS twins,
    CASE WHEN whole.has_plurality THEN pooled.of_known_plurality END AS of_known_plurality,
    coalesce(pooled.heads, 0) AS heads,
    coalesce(pooled.fewest_by_age, 0) AS fewest_by_age,
    CASE
        WHEN NOT reported.has_orders THEN NULL
        WHEN $i < reported.open_order THEN coalesce(pooled.heads_i, 0)
        WHEN $i = reported.open_order
            THEN coalesce(sum_orders(CASE WHEN $i >= reported.open_order THEN pooled.heads_i ELSE 0 END), 0)
    END AS heads_i,
    CASE WHEN whole.has_sex THEN coalesce(pooled.fewest_by_sex, 0) END AS fewest_by_sex,
    CASE WHEN whole.has_plurality THEN coalesce(pooled.fewest_by_plurality, 0) END AS fewest_by_plurality,
    reported.findings
FROM reported
CROSS JOIN whole
LEFT JOIN pooled ON reported.stratum = pooled.stratum AND reported.year = pooled.year AND reported.part = pooled.part
