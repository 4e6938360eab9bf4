-- The population and the census with one row an age. Men and ages that play no part have a NULL age.
--
-- A negative number at one parity occurs in official files. It counts towards the total, which it was
-- made to match, and as nobody at risk.
WITH placed AS (
    SELECT
        source,
        strata,
        year,
        CASE WHEN is_women AND age BETWEEN 0 AND 69 THEN age END AS age,
        age_width,
        known_order(parity) AS parity,
        women,
        CASE WHEN women > 0 AND parity <= 30 THEN women ELSE 0 END AS at_risk,
        error_finding
    FROM known_women
)

SELECT
    source,
    strata,
    year,
    age,
    age_width,
    sum(women) AS exposure,
    count(women) < count(*) AS is_missing,
    sum(at_risk) AS women_0,
    sum(CASE WHEN parity >= $i THEN at_risk ELSE 0 END) AS women_i,
    max(CASE WHEN age IS NOT NULL THEN parity END) AS highest_parity,
    -- 1 where the women of no parity equal the rest, as a total would, and -1 where they do not.
    CASE
        WHEN sum(at_risk) = 0 OR count(parity) = count(*) THEN 0
        WHEN is_same_total(sum(CASE WHEN parity IS NULL THEN women END), sum(CASE WHEN parity >= 0 THEN women END))
            THEN 1
        ELSE -1
    END AS looks_like_total,
    coalesce(max(error_finding), CASE
        WHEN sum(women) < 0 AND age IS NOT NULL THEN finding('negative_sum_of_women', place_of(strata, year, age, NULL))
    END)
        AS error_finding
FROM placed
GROUP BY source, strata, year, age, age_width
