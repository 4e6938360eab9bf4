-- What the summary takes from each period's cells: the spread and median of its rates, and its women aged 15 to 44.
--
-- The median is x + w (1/2 - P) / p at the first age where P + p reaches 1/2, with p = w f / tfr and P its sum below x.
WITH rated AS (
    SELECT
        stratum,
        year,
        part,
        age,
        age_width,
        exposure,
        cell_rate(births_all, exposure, has_rate AND is_whole) AS rate
    FROM period_cells
),

placed AS (
    SELECT
        *,
        sum(age_width * rate) OVER (PARTITION BY stratum, year, part) / 2
        - coalesce(sum_younger(age_width * rate, age, (stratum, year, part)), 0) AS to_half
    FROM rated
)

SELECT
    stratum,
    year,
    part,
    tfr_sd_age(rate, age, age_width) AS sd_age,
    min(CASE WHEN to_half > 0 AND to_half <= age_width * rate * (1 + 1e-12) THEN age + to_half / rate END)
        AS median_age,
    CASE
        WHEN sum(CASE WHEN age >= 15 AND age + age_width <= 45 THEN age_width END) = 30
            THEN sum(CASE WHEN age BETWEEN 15 AND 44 THEN exposure END)
    END AS women_15_to_44
FROM placed
GROUP BY stratum, year, part
