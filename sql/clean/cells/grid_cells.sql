-- Every age of every stratum's period. A cell with no row has no births, and unknown ages are spread:
-- in proportion over the known ages of the same order, or else over those of all orders.
--
-- A period in which no stratum has women has one row, with no age.
--
-- The counted shares join the narrow table first. DuckDB would otherwise copy the whole grid to look them up in it.
WITH summed AS (
    SELECT
        coalesce(grouped.stratum, counted.stratum) AS stratum,
        coalesce(grouped.year, counted.year) AS year,
        coalesce(grouped.part, counted.part) AS part,
        coalesce(grouped.age, counted.age) AS age,
        grouped.births_all,
        grouped.births_0,
        grouped.births_i,
        grouped.squares_all,
        grouped.squares_i,
        grouped.exposure,
        grouped.is_missing,
        grouped.has_missing_births,
        counted.counted_i
    FROM grouped_cells AS grouped
    FULL JOIN counted_shares AS counted
        ON
            grouped.stratum = counted.stratum AND grouped.year = counted.year AND grouped.part = counted.part
            AND grouped.age = counted.age
)

SELECT
    years.stratum,
    years.year,
    years.part,
    years.pool,
    years.duration,
    years.open_order,
    years.orders_known,
    years.has_rates,
    years.from_survey,
    years.mean_weight,
    years.order_share_i,
    age_grid.age,
    age_grid.age_width,
    age_grid.position,
    coalesce(age_grid.is_covered, FALSE) AS is_covered,
    years.is_whole_pool,
    coalesce(age_grid.has_single_ages, FALSE) AS has_single_ages,
    coalesce(summed.exposure, 0) * CASE WHEN years.has_rates THEN 1 ELSE years.duration * years.women_factor END
        AS exposure,
    years.null_finding AS period_finding,
    years.null_finding IS NULL AND age_grid.age IS NOT NULL AS period_has_rates,
    CASE
        WHEN summed.is_missing THEN finding('missing_value')
        WHEN summed.exposure > 0 THEN NULL
        WHEN summed.births_all > 0 THEN finding('births_without_women')
        WHEN years.from_survey THEN finding('no_exposure')
        WHEN years.has_rates AND is_empty_age(0, age_grid.age) THEN unless_accepted('rates_lack_ages')
    END AS null_finding,
    coalesce(summed.has_missing_births OR years.null_finding = finding('year_without_births'), FALSE)
        AS has_missing_births,
    with_ageless(summed.births_0, years.by_own_ages_0, years.by_all_ages_0, summed.births_all) AS births_0,
    with_ageless(summed.births_i, years.by_own_ages_i, years.by_all_ages_i, summed.births_all) AS births_i,
    -- What the weights add to the variance of a count, beyond their mean.
    coalesce(summed.squares_all - years.mean_weight * summed.births_all, 0) AS excess_all,
    coalesce(summed.squares_i - years.mean_weight * summed.births_i, 0) AS excess_i,
    years.note_finding IS NOT NULL OR are_many_spread(spread_births_of(years), years.births_all) AS is_noted,
    CASE WHEN years.parity_finding IS NULL THEN summed.counted_i END AS counted_i
FROM stratum_years AS years
LEFT JOIN age_grid ON years.year = age_grid.year AND years.layout = age_grid.layout
LEFT JOIN summed
    ON
        years.stratum = summed.stratum AND years.year = summed.year AND years.part = summed.part
        AND age_grid.age = summed.age
