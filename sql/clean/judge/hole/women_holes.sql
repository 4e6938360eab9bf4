-- What each year's population or census holds beside the women of known age, and the parities that it lacks.
--
-- Women of no age are spread, unless they are as many as a total or all other ages would be. People of no known sex
-- may be women, unless they are as many as the men, or both sexes, would be.
WITH sorted AS (
    SELECT
        *,
        CASE
            WHEN is_women THEN 'women'
            WHEN sex IS NULL OR is_blank(sex) THEN 'blank'
            WHEN is_label(sex, label_pattern('men')) THEN 'men'
            WHEN NOT is_label(sex, label_pattern('total')) AND NOT is_label(sex, label_pattern('both_sexes'))
                THEN 'other'
        END AS kind
    FROM known_women
),

summed AS (
    SELECT
        source,
        strata,
        year,
        sum(CASE WHEN is_women AND age BETWEEN 0 AND 130 THEN women END) AS aged,
        coalesce(sum(CASE WHEN is_women AND NOT coalesce(age BETWEEN 0 AND 130, FALSE) THEN women END), 0) AS ageless,
        -- 99 is a code where no other age is over 69.
        CASE
            WHEN bool_or(age BETWEEN 70 AND 98) THEN 0
            ELSE sum(CASE WHEN is_women AND age = 99 THEN women ELSE 0 END)
        END AS coded,
        sum(CASE WHEN age BETWEEN 15 AND 49 AND kind = 'women' THEN women END) AS of_women,
        sum(CASE WHEN age BETWEEN 15 AND 49 AND kind = 'men' THEN women END) AS of_men,
        sum(CASE WHEN age BETWEEN 15 AND 49 AND kind = 'blank' THEN women END) AS of_blank,
        sum(CASE WHEN age BETWEEN 15 AND 49 AND kind = 'other' THEN women END) AS of_other,
        sum(CASE WHEN is_women AND known_order(parity) IS NOT NULL THEN women END) AS with_parity,
        min(CASE WHEN is_women AND women > 0 THEN known_order(parity) END) AS lowest_parity,
        max(CASE WHEN is_women THEN known_order(parity) END) AS highest_parity
    FROM sorted
    GROUP BY source, strata, year
)

SELECT
    source,
    strata,
    year,
    CASE
        WHEN source = 'population' AND 2 * (ageless + coded) < aged - coded AND NOT accepts('ageless_women')
            THEN ratio(ageless + coded, aged - coded)
    END AS ageless_share,
    CASE
        WHEN source = 'population'
            THEN ratio(
                CASE
                    WHEN is_same_total(of_blank, of_women + of_men) THEN 0
                    WHEN
                        of_men IS NULL AND are_alike(2 * of_women, of_blank) AND are_alike(of_blank, 2 * of_women)
                        THEN 0
                    ELSE coalesce(of_blank, 0)
                END
                + CASE WHEN ratio(of_other, of_women) < fewest_men_a_woman() THEN of_other ELSE 0 END,
                of_women
            ) / CASE WHEN of_men IS NULL THEN 1 ELSE 2 END
    END AS sexless_share,
    with_parity >= enough_people() AND lowest_parity > 0 AS lacks_childless,
    CASE WHEN with_parity >= 10 * enough_people() THEN highest_parity END AS highest_parity
FROM summed
