-- What is wrong with the lookup of areas, or with a label that it does not list as a code.
--
-- A label in another of its columns is a subtotal, and must equal its parts. Women may be rounded to 5 or 10.
-- @when $areas IS NOT NULL
-- @otherwise no_guard
WITH listed AS (
    SELECT
        source,
        year,
        area,
        amount,
        row_count,
        unnest(string_split(area, '<>')) AS level
    FROM coded_sums
    WHERE area IS NOT NULL
),

labelled AS (
    SELECT
        source,
        year,
        area,
        level_value(level) AS label,
        max(amount) AS amount,
        max(row_count) AS row_count
    FROM listed
    GROUP BY source, year, area, level_value(level)
),

strays AS (
    SELECT
        own.source,
        own.code,
        own.year,
        own.amount,
        CASE WHEN count(parts.area) = 0 THEN 0 ELSE whole_sum(parts.amount) END AS of_parts,
        max(count(parts.area)) OVER (PARTITION BY own.source, own.code) > 0 AS is_subtotal,
        CASE WHEN own.source = 'births' THEN 0 ELSE 3 * sqrt(coalesce(sum(parts.row_count), 0)) END AS by_rounding
    FROM coded_sums AS own
    LEFT JOIN labelled AS parts ON own.source = parts.source AND own.year = parts.year AND own.code = parts.label
    WHERE own.area IS NULL AND NOT means_unknown(own.code)
    GROUP BY own.source, own.code, own.year, own.amount
),

codes AS (
    SELECT
        source,
        CASE WHEN min(area) < max(area) THEN finding('area_listed_twice', code) END AS twice_finding,
        CASE
            WHEN bool_or(is_unplaced AND amount > 0 AND contains(area || '<>', '=<>')) AND NOT accepts('blank_area')
                THEN finding('blank_area', code)
        END AS blank_finding,
        CASE WHEN max(count(code)) OVER (PARTITION BY source) = 0 THEN finding('no_area_code', source) END
            AS uncoded_finding
    FROM coded_sums
    GROUP BY source, code
)

SELECT
    coalesce(
        (SELECT coalesce(min(codes.uncoded_finding), min(codes.twice_finding), min(codes.blank_finding)) FROM codes),
        min(CASE WHEN NOT is_subtotal THEN finding('unlisted_area', source, code) END),
        min(CASE
            WHEN abs(amount - of_parts) > material_share() * amount + by_rounding AND NOT accepts('subtotal_differs')
                THEN
                    finding(
                        'subtotal_differs',
                        source,
                        code,
                        year,
                        CAST(floor(amount + 0.5) AS BIGINT),
                        CAST(floor(of_parts + 0.5) AS BIGINT)
                    )
        END)
    ) AS error_finding
FROM strays
