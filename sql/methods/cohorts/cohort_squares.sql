-- The rate in each square of a year and an age, for the cohorts that pass through it.
--
-- In single-age data, a group such as "under 15" counts at its last age, and one such as "45-49" at its first.
SELECT
    cells.stratum,
    cells.year,
    CASE WHEN cells.age < 15 THEN cells.age + cells.age_width - 1 ELSE cells.age END AS age,
    cells.age + cells.age_width - 1 AS last_age,
    cells.age + cells.age_width / 2 AS middle_age,
    cells.exposure,
    cells.open_order,
    cells.has_single_ages,
    cells.age_width * cell_rate(cells.births_all, cells.exposure, cells.has_rate AND cells.has_single_ages)
        AS incidence_all,
    cells.age_width * cell_rate(cells.births_i, cells.exposure, cells.has_rate AND cells.has_single_ages)
        AS incidence_i
FROM cells
WHERE cells.age IS NOT NULL
