-- Every finding, once for each stratum and table, with its years, ages and details as text such as '1990-1995, 2001'.
-- noqa: disable=AM06
WITH distinct_places AS (
    SELECT
        found.stratum,
        found.finding,
        found.source,
        found.message,
        found.remedy,
        found.severity,
        found.when_small,
        found.unit,
        numbers.n AS kind,
        CASE numbers.n WHEN 0 THEN found.year WHEN 1 THEN found.age END AS place,
        CASE WHEN numbers.n = 2 THEN found.detail END AS detail,
        sum(found.affected) AS affected,
        max(found.share) AS share
    FROM worded_findings AS found
    CROSS JOIN numbers
    WHERE numbers.n <= 2
    GROUP BY 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11
),

pieces AS (
    SELECT
        *,
        row_number() OVER in_order AS position,
        -- In a small area, chance alone takes a few births over the share. That never excuses an error.
        share <= small_share()
        OR coalesce(severity = 'warning' AND is_nearly_small(affected, small_share() * ratio(affected, share)), FALSE)
            AS is_small,
        CASE
            WHEN kind = 2 THEN CASE WHEN row_number() OVER in_order <= 5 THEN ', ' || detail END
            WHEN coalesce(lag(place) OVER in_order <> place - 1, TRUE) THEN ', ' || CAST(place AS VARCHAR)
            WHEN coalesce(lead(place) OVER in_order <> place + 1, TRUE) THEN '-' || CAST(place AS VARCHAR)
        END AS piece
    FROM distinct_places
    WINDOW in_order AS (PARTITION BY stratum, finding, source, message, remedy, severity, kind ORDER BY place, detail)
)

SELECT
    stratum,
    finding,
    source,
    message,
    remedy,
    coalesce(CASE WHEN bool_and(CASE WHEN kind = 0 THEN is_small END) THEN when_small END, severity) AS severity,
    unit,
    min(CASE WHEN kind = 0 THEN place END) AS first_year,
    max(CASE WHEN kind = 0 THEN place END) AS last_year,
    substr(string_agg(CASE WHEN kind = 0 THEN piece END, '' ORDER BY position), 3) AS years,
    CASE WHEN count(CASE WHEN kind = 1 THEN place END) > 1 THEN 'ages ' ELSE 'age ' END
    || substr(string_agg(CASE WHEN kind = 1 THEN piece END, '' ORDER BY position), 3) AS ages,
    substr(string_agg(CASE WHEN kind = 2 THEN piece END, '' ORDER BY position), 3)
    || CASE WHEN count(detail) > 5 THEN ' and ' || CAST(count(detail) - 5 AS VARCHAR) || ' more' ELSE '' END AS details,
    sum(CASE WHEN kind = 0 THEN affected END) AS affected,
    max(share) AS share
FROM pieces
GROUP BY stratum, finding, source, message, remedy, severity, when_small, unit
