-- The strata with a rate at every single age in every period, and no census. Each of their cohorts is one run.
SELECT stratum
FROM split_cells
GROUP BY stratum
HAVING
    bool_and(has_rate AND births_1 IS NOT NULL AND age_width = 1 AND counted_1 IS NULL)
    AND count(*) = (max(year) - min(year) + 1) * (max(age) - min(age) + 1) * parts_a_year()
