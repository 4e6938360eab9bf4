-- Each stratum's births by their further columns, without the rows that are totals of ages or orders.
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
)

SELECT
    counted.*,
    stratum_labels.stratum
FROM counted
INNER JOIN stratum_labels ON counted.strata IS NOT DISTINCT FROM stratum_labels.strata
LEFT JOIN year_totals AS years
    ON stratum_labels.stratum = years.stratum AND counted.year = years.year AND counted.part = years.part
WHERE NOT coalesce(
    (counted.is_ageless AND years.counts_ageless = 0) OR (counted.is_orderless AND years.counts_orderless = 0),
    FALSE
)
