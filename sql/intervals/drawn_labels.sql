-- Each draw of a stratum is a stratum of its own, labelled with both.
-- @engine duckdb
SELECT
    struct_pack(given := stratum_labels.strata, draw := draw_numbers.draw) AS strata,
    drawn_stratum(stratum_labels.stratum, draw_numbers.draw) AS stratum
FROM stratum_labels
CROSS JOIN draw_numbers
