-- What the women and the further columns show about each stratum's year.
--
-- Women of no age are spread, unless they are as many as a total or all other ages would be. People of no known sex
-- may be women, unless they are as many as the men, or both sexes, would be.
WITH of_women AS (
    SELECT
        *,
        ratio(coalesce(ageless, 0) + coalesce(coded, 0), aged - coalesce(coded, 0)) AS ageless_share,
        ratio(
            CASE
                WHEN ratio(of_blank, of_women + of_men) BETWEEN 0.98 AND 1.02 THEN 0
                WHEN of_men IS NULL AND ratio(of_blank, of_women) BETWEEN 1.8 AND 2.2 THEN 0
                ELSE coalesce(of_blank, 0)
            END
            + CASE WHEN ratio(of_other, of_women) < 0.7 THEN of_other ELSE 0 END,
            of_women
        ) / CASE WHEN of_men IS NULL THEN 1 ELSE 2 END AS sexless_share
    FROM women_totals
),

signs AS (
    SELECT
        strata,
        year,
        CASE WHEN source = 'population' THEN 'women' ELSE 'census' END AS sign,
        CASE WHEN source = 'population' AND ageless_share < 0.5 THEN ageless_share END AS first_value,
        CASE WHEN source = 'population' THEN sexless_share END AS second_value,
        CASE WHEN source = 'population' THEN copied_share END AS copied_share,
        CASE WHEN with_parity >= 50 THEN lowest_parity END AS lowest_parity,
        CASE WHEN with_parity >= 1000 THEN highest_parity END AS highest_parity,
        CAST(NULL AS VARCHAR) AS found
    FROM of_women
    UNION ALL
    SELECT
        strata,
        year,
        CASE WHEN source = 'population' THEN kind ELSE 'births' END AS sign,
        CASE WHEN labels > 1 AND is_alike THEN share_once END AS first_value,
        NULL AS second_value,
        CASE WHEN kind = 'version' AND is_alike THEN 1 - share_once ELSE copied_share END AS copied_share,
        NULL AS lowest_parity,
        NULL AS highest_parity,
        CASE
            WHEN source <> 'population' OR labels = 1 THEN NULL
            WHEN kind = 'moment' AND NOT is_alike THEN suspicion('uneven_dates', name)
            WHEN
                kind = 'other'
                AND is_same
                AND count(CASE WHEN source = 'births' THEN 1 END) OVER (PARTITION BY name) = 0
                THEN suspicion('equal_parts', name)
        END AS found
    FROM summed_levels
    UNION ALL
    SELECT
        strata,
        year,
        CASE WHEN gap IS NULL THEN 'doubt' ELSE 'gap' END AS sign,
        NULL AS first_value,
        NULL AS second_value,
        NULL AS copied_share,
        NULL AS lowest_parity,
        NULL AS highest_parity,
        coalesce(gap, doubts) AS found
    FROM coverage
    WHERE NOT of_registry
    UNION ALL
    SELECT
        strata,
        year,
        'doubt' AS sign,
        NULL AS first_value,
        NULL AS second_value,
        NULL AS copied_share,
        NULL AS lowest_parity,
        NULL AS highest_parity,
        doubts AS found
    FROM level_doubts
)

SELECT
    labels.stratum,
    signs.year,
    CASE WHEN NOT accepts('ageless_women') THEN max(CASE WHEN signs.sign = 'women' THEN signs.first_value END) END
        AS ageless_share,
    max(signs.second_value) AS sexless_share,
    CASE WHEN NOT accepts('women_at_dates') THEN min(CASE WHEN signs.sign = 'moment' THEN signs.first_value END) END
        AS share_of_one_date,
    coalesce(max(CASE WHEN signs.sign = 'births' THEN signs.copied_share END), 0) AS copied_births,
    coalesce(max(CASE WHEN signs.sign <> 'births' THEN signs.copied_share END), 0) AS copied_women,
    max(signs.lowest_parity) AS lowest_parity,
    max(CASE WHEN signs.sign = 'women' THEN signs.lowest_parity END) AS lowest_in_population,
    min(signs.highest_parity) AS highest_parity,
    min(CASE WHEN signs.sign = 'gap' THEN signs.found END) AS gap,
    gathered(CASE WHEN signs.sign <> 'gap' THEN signs.found END) AS doubts
FROM signs
INNER JOIN stratum_labels AS labels ON signs.strata IS NOT DISTINCT FROM labels.strata
GROUP BY labels.stratum, signs.year
