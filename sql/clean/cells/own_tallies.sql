-- The input cells under their stratum's number.
-- @inline
SELECT
    stratum_labels.stratum,
    input_cells.year,
    input_cells.part,
    input_cells.age,
    input_cells.age_width,
    input_cells.source,
    input_cells.is_women,
    input_cells.is_registry,
    input_cells.has_rates,
    input_cells.has_exposure,
    input_cells.from_survey,
    input_cells.births_0,
    input_cells.births_i,
    input_cells.births_0 + sum_orders(input_cells.births_i) AS births_all,
    input_cells.squares_all,
    input_cells.squares_i,
    input_cells.exposure,
    input_cells.women_0,
    input_cells.women_i,
    input_cells.is_missing,
    input_cells.highest,
    input_cells.looks_like_total,
    input_cells.covers_from,
    input_cells.covers_to,
    input_cells.months,
    input_cells.orders,
    input_cells.error_finding
FROM input_cells
INNER JOIN stratum_labels ON input_cells.strata IS NOT DISTINCT FROM stratum_labels.strata
