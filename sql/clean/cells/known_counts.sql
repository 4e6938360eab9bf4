-- The births that count, with NULL for an unknown year, age or order.
-- @inline
SELECT
    counts.strata,
    CASE WHEN counts.part BETWEEN 1 AND parts_a_year() THEN known_year(counts.year) END AS year,
    CASE WHEN counts.part BETWEEN 1 AND parts_a_year() THEN counts.part ELSE 1 END AS part,
    known_age(counts.age, counts.age_width) AS age,
    counts.age_width,
    known_order(counts.birth_order) AS birth_order,
    counts.is_registry,
    counts.has_rates,
    counts.has_exposure,
    counts.from_survey,
    counts.amount,
    counts.squares,
    counts.exposure,
    counts.covers_from,
    counts.covers_to,
    counts.months,
    counts.levels,
    counts.row_count,
    counts.year AS given_year,
    counts.age AS given_age,
    counts.birth_order AS given_order,
    coalesce(counts.error_finding, CASE
        WHEN
            counts.least_amount < 0 OR counts.amount > 1e300 OR (counts.has_rates AND counts.amount > 1)
            OR counts.birth_order < 1
            THEN CASE
                WHEN counts.least_amount < 0 THEN finding('negative_births')
                WHEN counts.amount > 1e300 THEN finding('infinite_births')
                WHEN counts.has_rates AND counts.amount > 1 THEN finding('rates_per_thousand')
                ELSE finding('order_is_parity')
            END
            || place_of(counts.strata, counts.year, counts.age, 'birth order ' || CAST(counts.birth_order AS VARCHAR))
        WHEN counts.age_width < 1 THEN finding('narrow_ages')
    END) AS error_finding
FROM chosen_counts AS counts
