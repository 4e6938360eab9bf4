-- Each stratum's reported periods, with the notes that hold for all their figures.
SELECT
    stratum,
    pool AS year,
    part,
    max(open_order) AS open_order,
    bool_or(has_rates) AS has_rates,
    bool_or(from_survey) AS from_survey,
    bool_and(orders_known) AS orders_known,
    coalesce(min(gap), CASE WHEN count(*) < $pool_years THEN 5 END) AS gap,
    sum(births_all) AS births_all,
    joined_notes(concat_ws(
        '; ',
        CASE
            WHEN sum(ageless_all + CASE WHEN orders_known THEN orderless_aged ELSE 0 END) > 0.01 * sum(births_all)
                THEN 'over 1% of births have unknown age or order and were spread'
        END,
        CASE
            WHEN bool_or(stops_short AND NOT is_partial) THEN 'may be partial: no births in its first or last week'
        END,
        CASE WHEN bool_or(has_undated_births) THEN 'births with no ' || $period || ' were left out' END,
        CASE WHEN bool_or(has_births_without_women) THEN 'over 1% of births lie in strata with no women' END,
        CASE
            WHEN NOT bool_or(has_orders) THEN 'no birth order'
            WHEN NOT bool_and(orders_known) THEN 'most births have unknown birth order'
            WHEN $top_order IS NULL AND max(open_order) < 5
                THEN 'order ' || CAST(max(open_order) AS VARCHAR) || ' is the open order: the data ends there'
        END
    )) AS data_note
FROM stratum_years
GROUP BY stratum, pool, part
