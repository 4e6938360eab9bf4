-- Each reported period's births by age group, order, the child's sex and plurality, for each stratum and for all.
--
-- Heads are counted before weights and spreading. Where counts came weighted, their effective number stands in, which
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
)

SELECT
    born.counted_in AS stratum,
    calendar.pool AS year,
    born.part,
    bool_or(bool_or(contains(born.levels, '<>child_sex='))) OVER () AS has_sex,
    bool_or(bool_or(contains(born.levels, '<>plurality='))) OVER () AS has_plurality,
    sum(born.amount) AS amount,
    sum(CASE WHEN born.child = 'boy' THEN born.amount ELSE 0 END) AS boys,
    sum(CASE WHEN born.child = 'girl' THEN born.amount ELSE 0 END) AS girls,
    sum(CASE WHEN born.children = 2 THEN born.amount ELSE 0 END) AS twins,
    sum(CASE WHEN born.children > 0 THEN born.amount ELSE 0 END) AS of_known_plurality,
    sum(born.heads) AS heads,
    sum(born.under_20) AS under_20,
    sum(born.from_20) AS from_20,
    sum(born.from_25) AS from_25,
    sum(born.from_30) AS from_30,
    sum(born.from_35) AS from_35,
    sum(born.from_40) AS from_40,
    sum(born.heads_i) AS heads_i,
    sum(CASE WHEN born.child = 'boy' THEN born.heads END) AS boy_heads,
    sum(CASE WHEN born.child = 'girl' THEN born.heads END) AS girl_heads,
    sum(CASE WHEN born.children = 2 THEN born.heads END) AS twin_heads,
    sum(CASE WHEN born.children <> 2 THEN born.heads END) AS other_heads
FROM with_total AS born
INNER JOIN calendar ON born.year = calendar.year AND born.part = calendar.part
GROUP BY born.counted_in, calendar.pool, born.part
