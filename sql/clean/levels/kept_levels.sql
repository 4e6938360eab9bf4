-- The births and women that count, by each further column and its label.
SELECT
    given.source,
    given.strata,
    given.year,
    given.age,
    given.name,
    given.label,
    given.kind,
    given.is_sex,
    given.is_unknown,
    coalesce(sum(given.amount), 0) AS amount,
    sum(given.in_repeats) AS in_repeats,
    sum(given.in_copies) AS in_copies,
    sum(given.copies) AS copies
FROM level_cells AS given
LEFT JOIN left_out_levels AS chosen
    ON
        given.source = chosen.source AND given.levels = chosen.levels AND given.year = chosen.year
        AND given.strata IS NOT DISTINCT FROM chosen.strata
WHERE chosen.left_out IS NULL AND given.source IN ('births', 'registry', 'population')
GROUP BY 1, 2, 3, 4, 5, 6, 7, 8, 9
