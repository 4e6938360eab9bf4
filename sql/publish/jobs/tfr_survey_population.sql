-- Woman-years by year, age and parity, from birth histories: the second table for tfr_indices.
--
-- An age that nobody had reached in a year has a row with no exposure, so that it is seen to be missing.
-- @options histories, strata, all_months, history_years, history_window, linked, history_accept, replicates
-- @fixes clusters = ($replicates IS NOT NULL), women_as_clusters = FALSE, duration_width = CAST(NULL AS INTEGER)
-- @fixes of_births = FALSE, top_parity = 30
-- @guards history_guard, split_guard, replicates_guard, parity_sample_guard, mothers_guard
-- @order left_out_group, year, age, parity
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
    place AS parity,
    amount AS exposure,
    notes(found) AS note
FROM shown
