-- A registry counted, or counts summed, with the first and last date in each period.
SELECT
    strata,
    year,
    part,
    age,
    age_width,
    birth_order,
    whole_sum(amount) AS amount,
    whole_sum(squares) AS squares,
    min(min(covers_from)) OVER (PARTITION BY year, part) AS covers_from,
    max(max(covers_to)) OVER (PARTITION BY year, part) AS covers_to
FROM known_counts
GROUP BY strata, year, part, age, age_width, birth_order
