-- Rows of counts or of women that share a key, and so are summed.
--
-- Where most of a table's keys repeat, it has a column that is not in `by`, which is fine unless one row of
-- each key equals the rest: a copy if there are two, and a total if there are more.
WITH given AS (
    SELECT
        strata,
        'births' AS source,
        year,
        part,
        age,
        age_width,
        given_order AS kind,
        covers_from AS dated,
        amount
    FROM known_counts
    WHERE NOT is_registry AND NOT has_rates AND NOT has_exposure
    UNION ALL
    SELECT
        strata,
        'population' AS source,
        year,
        1 AS part,
        age,
        age_width,
        parity AS kind,
        CAST(NULL AS DATE) AS dated,
        women AS amount
    FROM known_women
    WHERE source = 'population' AND is_women AND age BETWEEN 8 AND 69
),

keyed AS (
    SELECT
        strata,
        source,
        year,
        age,
        count(*) AS row_count,
        sum(amount) AS amount,
        sum(amount) >= 20 AND is_half(max(amount), sum(amount)) AS has_half,
        count(CASE WHEN amount > 0 THEN 1 END) AS filled
    FROM given
    WHERE year IS NOT NULL AND age IS NOT NULL
    GROUP BY strata, source, year, part, age, age_width, kind, dated
),

weighed AS (
    SELECT
        *,
        sum(CASE WHEN row_count > 1 THEN amount END) OVER whole_table / sum(amount) OVER whole_table AS repeated_share,
        sum(CASE WHEN has_half THEN amount END) OVER one_year / sum(amount) OVER one_year AS halved_share,
        max(filled) OVER one_year AS most_filled
    FROM keyed
    WINDOW whole_table AS (PARTITION BY source), one_year AS (PARTITION BY source, strata, year)
),

named AS (
    SELECT
        *,
        CASE
            WHEN halved_share > 0.9 AND most_filled > 2 THEN finding('total_rows')
            WHEN halved_share > 0.9 OR repeated_share < 0.5 THEN finding('repeated_keys')
            ELSE finding('summed_rows')
        END AS finding
    FROM weighed
    WHERE row_count > 1
)

SELECT
    CASE WHEN named.finding <> finding('summed_rows') THEN labels.stratum END AS stratum,
    named.finding,
    named.source,
    named.year,
    CASE WHEN named.finding = finding('repeated_keys') THEN named.age END AS age,
    CASE WHEN named.finding = finding('total_rows') THEN 1 ELSE named.row_count - 1 END AS affected,
    CAST(NULL AS DOUBLE) AS share,
    CAST(NULL AS VARCHAR) AS detail
FROM named
INNER JOIN stratum_labels AS labels ON named.strata IS NOT DISTINCT FROM labels.strata
