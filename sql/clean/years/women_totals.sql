-- What each year's population or census holds beside the women of known age: unknowns, copies and parities.
WITH keyed AS (
    SELECT
        source,
        strata,
        year,
        age,
        known_order(parity) AS parity,
        is_women,
        CASE
            WHEN is_women THEN 'women'
            WHEN sex IS NULL OR is_blank(sex) THEN 'blank'
            WHEN is_label(sex, label_pattern('men')) THEN 'men'
            WHEN NOT is_label(sex, label_pattern('total')) AND lower(trim(sex)) NOT IN ('t', 'both') THEN 'other'
        END AS kind,
        sum(women) AS women,
        is_telling_repeat(women) AS is_repeated,
        surplus_copies(women) AS copies
    FROM known_women
    GROUP BY source, strata, year, age, age_width, parity, is_women, sex, levels
)

SELECT
    source,
    strata,
    year,
    sum(CASE WHEN is_women AND age BETWEEN 0 AND 130 THEN women END) AS aged,
    sum(CASE WHEN is_women AND NOT coalesce(age BETWEEN 0 AND 130, FALSE) THEN women END) AS ageless,
    -- 99 is a code where no other age is over 69.
    CASE
        WHEN
            count(CASE WHEN age BETWEEN 70 AND 98 THEN 1 END) = 0
            THEN sum(CASE WHEN is_women AND age = 99 THEN women END)
    END AS coded,
    sum(CASE WHEN age BETWEEN 15 AND 49 AND kind = 'women' THEN women END) AS of_women,
    sum(CASE WHEN age BETWEEN 15 AND 49 AND kind = 'men' THEN women END) AS of_men,
    sum(CASE WHEN age BETWEEN 15 AND 49 AND kind = 'blank' THEN women END) AS of_blank,
    sum(CASE WHEN age BETWEEN 15 AND 49 AND kind = 'other' THEN women END) AS of_other,
    repeated_share(
        sum(CASE WHEN is_women THEN women END),
        sum(CASE WHEN is_women AND is_repeated THEN women END),
        sum(CASE WHEN is_women AND is_repeated AND copies > 0 THEN women END),
        sum(CASE WHEN is_women THEN copies END)
    ) AS copied_share,
    sum(CASE WHEN is_women AND parity IS NOT NULL THEN women END) AS with_parity,
    min(CASE WHEN is_women AND women > 0 THEN parity END) AS lowest_parity,
    max(CASE WHEN is_women THEN parity END) AS highest_parity
FROM keyed
GROUP BY source, strata, year
