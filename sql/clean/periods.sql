-- Each stratum's reported periods under its own name, with what was found in their data.
WITH pooled AS (
    SELECT
        stratum,
        pool AS year,
        part,
        max(open_order) AS open_order,
        NOT bool_or(has_rates OR may_count_twice(null_finding)) AS has_counts,
        bool_or(from_survey) AS from_survey,
        bool_and(orders_known) AS orders_known,
        sum(births_all) AS births_given,
        all_of(gathered(null_finding), CASE WHEN NOT bool_and(is_whole_pool) THEN finding('incomplete_pool') END)
            AS null_finding,
        all_of(
            gathered(note_finding),
            gathered(parity_finding),
            CASE
                WHEN are_many_spread(sum(spread_births_of(stratum_years)), sum(births_all))
                    THEN finding('many_unknowns')
            END,
            CASE WHEN bool_or(has_undated_births) THEN finding('unknown_year') END,
            CASE
                WHEN NOT bool_or(has_orders) THEN finding('no_order')
                WHEN NOT bool_and(has_most_orders) THEN finding('mostly_unknown_order')
                WHEN max(coded_order) IS NOT NULL THEN finding('coded_order', max(coded_order))
                WHEN $top_order IS NULL AND max(open_order) < 5 THEN finding('low_open_order', max(open_order))
            END
        ) AS note_finding
    FROM stratum_years
    GROUP BY stratum, pool, part
),

of_ages AS (
    SELECT
        stratum,
        year,
        part,
        all_of(gathered(null_finding), max(period_finding)) AS null_finding,
        max(note_finding) AS note_finding
    FROM cell_findings
    GROUP BY stratum, year, part
)

SELECT
    tier_labels.strata,
    pooled.stratum,
    pooled.year,
    pooled.part,
    pooled.open_order,
    pooled.has_counts,
    pooled.from_survey,
    pooled.orders_known,
    pooled.births_given,
    pooled.null_finding,
    pooled.note_finding,
    all_of(
        pooled.null_finding,
        pooled.note_finding,
        of_ages.null_finding,
        CASE WHEN pooled.null_finding IS NULL AND of_ages.null_finding IS NULL THEN of_ages.note_finding END
    )
        AS findings
FROM pooled
LEFT JOIN tier_labels ON pooled.stratum = tier_labels.stratum
LEFT JOIN of_ages ON pooled.stratum = of_ages.stratum AND pooled.year = of_ages.year AND pooled.part = of_ages.part
