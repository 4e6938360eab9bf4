-- Kohler and Philipov's (2001) Result 13: the change in mean age, gamma, that is left without variance effects.
--
-- With D the yearly change, it starts from delta = D(ln V) / 2, gamma = D(mean) and s2 = V. Each step takes, in turn:
--     c = delta / (1 - gamma)      s2 = V + (c s2)^2 + c skew      a = mean + c s2      gamma = D(a)
-- gamma is held within 0.5 of 0, and s2 within V / 2 and 2 V.
-- @repeat 8
WITH previous AS (
    SELECT
        *,
        variance AS spread,
        yearly_change(ln(variance), year, (stratum, part, birth_order, run)) / 2 AS delta,
        yearly_change(mean, year, (stratum, part, birth_order, run)) AS change
    FROM smoothed_moments
),

stepped AS (
    SELECT
        stratum,
        year,
        part,
        birth_order,
        run,
        mean,
        variance,
        skew,
        delta,
        within_half(change) AS gamma,
        next_spread(delta / (1 - within_half(change)), spread, variance, skew) AS spread
    FROM previous
    WHERE change IS NOT NULL
)

SELECT
    *,
    yearly_change(mean + delta / (1 - gamma) * spread, year, (stratum, part, birth_order, run)) AS change
FROM stepped
