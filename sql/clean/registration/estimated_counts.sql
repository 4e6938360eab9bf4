-- The counts with the births that are still to be registered. Each takes the mean weight of its rows.
-- @inline
-- @when $late = 'estimate'
-- @otherwise counts
SELECT
    counts.strata,
    counts.levels,
    counts.year,
    counts.part,
    counts.age,
    counts.age_width,
    counts.birth_order,
    counts.is_registry,
    counts.has_rates,
    counts.has_exposure,
    counts.from_survey,
    counts.amount * coalesce(weights.mean, 1) AS amount,
    counts.least_amount,
    counts.squares * coalesce(weights.mean_square, 1) AS squares,
    counts.exposure,
    counts.covers_from,
    counts.covers_to,
    counts.months,
    counts.row_count,
    counts.error_finding
FROM counts
LEFT JOIN cell_weights AS weights
    ON
        counts.strata IS NOT DISTINCT FROM weights.strata AND counts.year = weights.year AND counts.part = weights.part
        AND coalesce(counts.levels, '') = weights.levels AND coalesce(counts.age, -999) = weights.age
        AND coalesce(counts.birth_order, -999) = weights.birth_order
