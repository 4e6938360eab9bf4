-- The rate in each square of a year and an age, for the cohorts that pass through it.
--
-- In single-age data, a group such as "under 15" counts at its last age, and one such as "45-49" at its first.
SELECT
    cells.stratum,
    cells.year,
    CASE WHEN cells.age < 15 THEN cells.age + cells.age_width - 1 ELSE cells.age END AS age,
    cells.age + cells.age_width - 1 AS last_age,
    cells.age + cells.age_width / 2 AS middle_age,
    cells.has_single_ages,
    CASE WHEN cells.has_single_ages THEN incidence(cells.births_all) END AS incidence_all,
    CASE WHEN cells.has_single_ages THEN incidence(cells.births_i) END AS incidence_i
FROM clean_cells AS cells
