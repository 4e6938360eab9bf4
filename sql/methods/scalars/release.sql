-- Wilson and Hilferty's quantile of the gamma distribution with this mean and variance, at a normal deviate.
CREATE MACRO gamma_quantile(mean, variance, deviate) AS
mean * power(greatest(0, 1 - variance / (9 * mean * mean) + deviate * root_of(variance) / (3 * mean)), 3);

-- A weighted mean.
CREATE MACRO weighted(term, weight) AS
sum(weight * term) / sum(weight);

-- The slope of a rate between two age groups, held to Hyman's limit so that no split rate is negative. 0 at an end.
CREATE MACRO slope_between(rate_a, width_a, rate_b, width_b) AS
CASE
    WHEN rate_a + rate_b IS NULL THEN 0
    ELSE least((width_b * rate_a + width_a * rate_b) / (width_a + width_b), 3 * rate_a, 3 * rate_b)
END;

-- A group's cumulative fertility over its width, at a share of that width: the Hermite cubic.
CREATE MACRO hermite(place, group_rate, slope_before, slope_after) AS
place * (group_rate * place * (3 - 2 * place) + (1 - place) * (slope_before * (1 - place) - slope_after * place));

-- The height of a fitted line at z. It is level where all areas are of one size.
CREATE MACRO on_line(fit, at_z) AS
fit.mean_y + coalesce(fit.sum_zy / fit.sum_zz, 0) * (at_z - fit.mean_z);

-- A figure stopped at 0. NULL stays NULL.
CREATE MACRO not_below_0(figure) AS
CASE WHEN figure < 0 THEN 0 ELSE figure END;
