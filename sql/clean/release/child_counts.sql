-- Each reported period's births by age group, order, the child's sex and plurality, for each stratum and each sum.
WITH labelled AS (
    SELECT
        *,
        CASE
            WHEN is_label(value_among(levels, 'child_sex'), label_pattern('women')) THEN 'girl'
            WHEN is_label(value_among(levels, 'child_sex'), label_pattern('men')) THEN 'boy'
            ELSE lower(value_among(levels, 'child_sex'))
        END AS child,
        plurality_of(lower(value_among(levels, 'plurality'))) AS children
    FROM counted_groups
)

SELECT
    counted_in.whole AS stratum,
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
    sum(CASE WHEN born.is_ageless THEN born.heads END) AS ageless,
    sum(CASE WHEN born.is_orderless THEN born.heads END) AS orderless,
    sum(born.heads_i) AS heads_i,
    sum(CASE WHEN born.child = 'boy' THEN born.heads END) AS boy_heads,
    sum(CASE WHEN born.child = 'girl' THEN born.heads END) AS girl_heads,
    sum(CASE WHEN born.children = 2 THEN born.heads END) AS twin_heads,
    sum(CASE WHEN born.children <> 2 THEN born.heads END) AS other_heads
FROM labelled AS born
INNER JOIN counted_in ON born.stratum = counted_in.stratum
INNER JOIN calendar ON born.year = calendar.year AND born.part = calendar.part
GROUP BY counted_in.whole, calendar.pool, born.part
