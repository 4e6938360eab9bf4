-- What each month's births add to the year's TFR: a birth at age x adds w / E, with E the women of the whole year.
--
-- Where ages are hidden, all births count alike.
WITH single AS (
    SELECT
        stratum,
        year,
        part,
        unnest(generate_series(age, age + age_width - 1)) AS single_age,
        ratio(age_width * duration, exposure) AS worth
    FROM cells
    WHERE age IS NOT NULL
),

reach AS (
    SELECT
        stratum,
        year,
        part,
        min(single_age) AS youngest,
        max(single_age) AS oldest
    FROM single
    WHERE worth IS NOT NULL
    GROUP BY stratum, year, part
),

valued AS (
    SELECT
        born.*,
        CASE WHEN hidden.hidden_bands > 0 THEN 1 WHEN born.age IS NOT NULL THEN single.worth END AS worth
    FROM late_births AS born
    LEFT JOIN reach ON born.stratum = reach.stratum AND born.year = reach.year AND born.part = reach.part
    LEFT JOIN single
        ON
            born.stratum = single.stratum AND born.year = single.year AND born.part = single.part
            AND least(greatest(born.age, reach.youngest), reach.oldest) = single.single_age
    LEFT JOIN hidden_periods AS hidden
        ON born.stratum = hidden.stratum AND born.year = hidden.year AND born.part = hidden.part
),

kinds AS (
    SELECT
        valued.stratum,
        valued.year,
        valued.part,
        valued.month,
        valued.worth,
        listed.kind,
        CASE listed.kind
            WHEN 'all' THEN valued.births_all WHEN 'known' THEN valued.known WHEN 'weighted' THEN valued.weighted
            ELSE valued.in_doubt
        END AS amount
    FROM valued
    CROSS JOIN (VALUES ('all'), ('known'), ('weighted'), ('in doubt')) AS listed (kind)
)

SELECT
    stratum,
    year,
    part,
    month,
    kind,
    sum(amount) AS births_all,
    sum(CASE WHEN worth IS NOT NULL THEN amount END) AS aged,
    sum(worth * amount) AS worth
FROM kinds
GROUP BY stratum, year, part, month, kind
