-- Births by year, age and order, from birth histories: the first table for tfr_indices.
--
-- Twins are two births, of successive orders. Every year and age with exposure has a row.
-- @options histories, strata, all_months, history_years, history_window, linked, history_accept, replicates
-- @fixes clusters = ($replicates IS NOT NULL), women_as_clusters = FALSE, duration_width = CAST(NULL AS INTEGER)
-- @fixes of_births = TRUE, top_parity = 0
-- @guards history_guard, split_guard, replicates_guard, parity_sample_guard
-- @order left_out_group, year, age, birth_order
-- @only left_out_group when $replicates IS NOT NULL
WITH shown AS (
    SELECT
        history_replicates.*,
        all_of(input_findings, year_findings, partial_year(year, 1, first_entry, last_exit)) AS found
    FROM history_replicates
    CROSS JOIN history_findings
)

SELECT
    strata,
    replicate AS left_out_group,
    year,
    age,
    1 AS age_width,
    place AS birth_order,
    amount AS births,
    squared_weights,
    NOT $linked AS from_survey,
    notes(found) AS note
FROM shown
