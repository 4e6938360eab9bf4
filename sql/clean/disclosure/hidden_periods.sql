-- What each period hides, if anything.
--
-- Mean ages move too far once a tenth of the births are filled by all areas' rates, or a fiftieth by the standard.
-- @when $min_count IS NOT NULL
-- @otherwise nothing_hidden
SELECT
    stratum,
    year,
    part,
    bool_or(hides_row) AS hides_row,
    bit_or(CASE WHEN kind = 'age' AND is_hidden THEN 1 << level ELSE 0 END) AS hidden_bands,
    bit_or(CASE WHEN kind = 'birth_order' AND is_hidden THEN 1 << level ELSE 0 END) AS hidden_orders,
    sum(CASE WHEN kind <> 'age' OR NOT is_hidden THEN 0 WHEN shown_total IS NULL THEN 50 ELSE 10 END * heads)
    > sum(CASE WHEN kind = 'age' THEN heads END) + 1e-6 AS hides_mean_ages,
    bool_or(kind IN ('sex', '<>child_sex') AND is_hidden) AS hides_sexes,
    bool_or(kind IN ('plurality', '<>plurality') AND is_hidden) AS hides_twins
FROM hidden_cells
GROUP BY stratum, year, part
HAVING bool_or(is_hidden)
