-- Each stratum's and each sum's births by the values of those columns. One that is not stated is ''.
WITH labelled AS (
    SELECT
        born.stratum,
        born.year,
        born.part,
        born.amount,
        born.heads,
        split_names.name,
        value_among(born.levels, split_names.name) AS label
    FROM counted_groups AS born
    CROSS JOIN split_names
    WHERE $split_by IS NOT NULL
),

stated AS (
    SELECT
        *,
        CASE WHEN means_unknown(label) THEN '' ELSE label END AS stated_label
    FROM labelled
)

SELECT
    counted_in.whole AS stratum,
    calendar.pool AS year,
    born.part,
    born.name,
    born.stated_label AS label,
    sum(born.amount) AS amount,
    sum(born.heads) AS heads
FROM stated AS born
INNER JOIN counted_in ON born.stratum = counted_in.stratum
INNER JOIN calendar ON born.year = calendar.year AND born.part = calendar.part
GROUP BY counted_in.whole, calendar.pool, born.part, born.name, born.stated_label
