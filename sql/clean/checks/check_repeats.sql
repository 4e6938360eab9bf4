-- Rows of counts or of women that share a key, and so are summed. Where most keys repeat, a column was dropped.
WITH weighed AS (
    SELECT
        *,
        2 * sum(CASE WHEN row_count > 1 THEN amount END) OVER one_year < sum(amount) OVER one_year
        OR 2 * sum(CASE WHEN is_copy THEN amount ELSE 0 END) OVER one_year > sum(amount) OVER one_year AS stands_out,
        2 * sum(CASE WHEN has_total THEN amount ELSE 0 END) OVER one_year > sum(amount) OVER one_year AS has_totals
    FROM repeated_rows
    WINDOW one_year AS (PARTITION BY source, strata, year)
)

SELECT
    CASE WHEN weighed.stands_out THEN labels.stratum END AS stratum,
    CASE WHEN weighed.stands_out THEN finding('repeated_keys') ELSE finding('summed_rows') END AS finding,
    weighed.source,
    weighed.year,
    CASE WHEN weighed.stands_out THEN weighed.age END AS age,
    weighed.row_count - 1 AS affected,
    CAST(NULL AS DOUBLE) AS share,
    CAST(NULL AS VARCHAR) AS detail
FROM weighed
INNER JOIN stratum_labels AS labels ON weighed.strata IS NOT DISTINCT FROM labels.strata
WHERE weighed.row_count > 1 AND NOT weighed.has_totals
