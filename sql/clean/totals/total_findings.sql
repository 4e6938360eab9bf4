-- What the strata show about each sum: where it would be wrong, and the notes of those with over 1% of the births.
--
-- Births of an unknown stratum need no women of their own. A stratum whose births have no ages does no harm.
WITH parts AS (
    SELECT
        wholes.whole,
        years.year,
        years.part,
        without(
            without(years.note_finding, finding('births_in_strata_without_women')), finding('unlike_unknown_orders')
        ) AS note_finding,
        bool_or(has_finding(years.null_finding, 'year_without_births')) AS lacks_year,
        bool_or(has_finding(years.null_finding, 'year_without_women') AND coalesce(years.births_all, 1) > 0)
            AS lacks_women,
        bool_or(years.null_finding NOT IN (
            finding('year_without_women'), finding('no_known_age'), finding('unfinished_period'), finding('no_estimate')
        )) AS is_faulty,
        max(
            CASE
                WHEN
                    years.null_finding IN (finding('unfinished_period'), finding('no_estimate'))
                    THEN years.null_finding
            END
        )
            AS late_finding,
        max(CASE WHEN may_count_twice(years.null_finding) THEN years.null_finding END) AS twice_finding,
        max(years.parity_finding) AS parity_finding,
        ratio(
            sum(years.births_all), sum(sum(years.births_all)) OVER (PARTITION BY wholes.whole, years.year, years.part)
        )
            AS share,
        sum(year_totals.exposure * years.women_factor) AS corrected_women,
        sum(year_totals.exposure) AS women
    FROM own_years AS years
    INNER JOIN wholes ON years.stratum = wholes.stratum
    LEFT JOIN unknown_strata ON years.stratum = unknown_strata.stratum
    LEFT JOIN year_totals
        ON years.stratum = year_totals.stratum AND years.year = year_totals.year AND years.part = year_totals.part
    WHERE unknown_strata.stratum IS NULL
    GROUP BY wholes.whole, years.year, years.part, years.note_finding
),

changed AS (
    SELECT
        year,
        min(null_finding) AS null_finding
    FROM level_findings
    WHERE of_total AND has_finding(null_finding, 'levels_change')
    GROUP BY year
)

SELECT
    parts.whole,
    parts.year,
    parts.part,
    bool_or(parts.lacks_year) AS lacks_year,
    CASE
        WHEN bool_or(parts.is_faulty) THEN all_of(finding('stratum_has_no_figures'), max(parts.twice_finding))
        WHEN bool_or(parts.lacks_women) THEN finding('stratum_lacks_women')
        WHEN bool_or(women_reach.lacks_ages) THEN finding('stratum_lacks_ages')
        ELSE coalesce(min(changed.null_finding), max(parts.late_finding))
    END AS null_finding,
    gathered(CASE WHEN parts.share > 0.01 THEN parts.note_finding END) AS note_finding,
    max(parts.parity_finding) AS parity_finding,
    coalesce(ratio(sum(parts.corrected_women), sum(parts.women)), 1) AS women_factor
FROM parts
LEFT JOIN women_reach ON parts.whole = women_reach.whole AND parts.year = women_reach.year
LEFT JOIN changed ON parts.whole = total_stratum() AND parts.year = changed.year
GROUP BY parts.whole, parts.year, parts.part
