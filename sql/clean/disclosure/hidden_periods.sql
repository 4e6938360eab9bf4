-- What each period hides, if anything. Mean ages move too far with filled cells once a tenth of the births are hidden.
-- @when $min_count IS NOT NULL
-- @otherwise nothing_hidden
SELECT
    stratum,
    year,
    part,
    bool_or(kind = 'births' AND is_hidden) AS hides_row,
    bit_or(CASE WHEN kind = 'age' AND is_hidden THEN 1 << level ELSE 0 END) AS hidden_bands,
    bit_or(CASE WHEN kind = 'birth_order' AND is_hidden THEN 1 << level ELSE 0 END) AS hidden_orders,
    10 * sum(CASE WHEN kind = 'age' AND is_hidden THEN heads ELSE 0 END)
    > sum(CASE WHEN kind = 'age' THEN heads END) + 1e-6 AS hides_mean_ages,
    bool_or(kind = 'sex' AND is_hidden) AS hides_sexes,
    bool_or(kind = 'plurality' AND is_hidden) AS hides_twins
FROM hidden_cells
GROUP BY stratum, year, part
HAVING bool_or(is_hidden)
