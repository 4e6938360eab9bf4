-- A registry counted, or counts summed, with the first and last date in each period.
--
-- Where a stratum has no births in some month, beyond chance, its last date is that before the hole. The indices
-- of the counts then find what those of the registry do.
WITH counted AS (
    SELECT
        strata,
        year,
        part,
        age,
        age_width,
        birth_order,
        whole_sum(amount) AS amount,
        whole_sum(squares) AS squares
    FROM known_counts
    GROUP BY strata, year, part, age, age_width, birth_order
),

summed AS (
    SELECT
        strata,
        year,
        part,
        min(min(covers_from)) OVER one_period AS covers_from,
        max(max(covers_to)) OVER one_period AS covers_to,
        bit_or(bit_or(months)) OVER () AS months_anywhere,
        bit_or(months) AS months,
        effective_births(sum(amount), sum(squares)) AS effective
    FROM known_counts
    GROUP BY strata, year, part
    WINDOW one_period AS (PARTITION BY year, part)
),

bounded AS (
    SELECT
        *,
        CASE WHEN lacks_months(months, months_anywhere, part, effective) THEN day_in(year, first_of(months), 1) END
            AS own_from,
        CASE WHEN lacks_months(months, months_anywhere, part, effective) THEN day_in(year, end_of_run(months), 28) END
            AS own_to
    FROM summed
),

covered AS (
    SELECT
        strata,
        year,
        part,
        CASE WHEN extract(MONTH FROM own_from) > extract(MONTH FROM covers_from) THEN own_from ELSE covers_from END
            AS covers_from,
        CASE WHEN extract(MONTH FROM own_to) < extract(MONTH FROM covers_to) THEN own_to ELSE covers_to END AS covers_to
    FROM bounded
)

SELECT
    counted.strata,
    counted.year,
    counted.part,
    counted.age,
    counted.age_width,
    counted.birth_order,
    counted.amount,
    counted.squares,
    covered.covers_from,
    covered.covers_to
FROM counted
INNER JOIN covered
    ON
        coalesce(counted.year, -1) = coalesce(covered.year, -1) AND counted.part = covered.part
        AND counted.strata IS NOT DISTINCT FROM covered.strata
