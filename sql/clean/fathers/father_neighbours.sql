-- The births at each of the fathers' own ages, with those of the ages beside it.
--
-- A code or a cut belongs to a table, so the births are also pooled: stratum 0 is all strata, and year 0 all years.
WITH summed AS (
    SELECT
        labels.stratum,
        born.year,
        born.from_age,
        born.until_age,
        born.is_open,
        sum(born.amount) AS amount,
        sum(born.squares) AS squares
    FROM father_ages AS born
    INNER JOIN stratum_labels AS labels ON born.strata IS NOT DISTINCT FROM labels.strata
    WHERE born.first_age IS NOT NULL AND born.amount > 0 AND born.year IS NOT NULL
    GROUP BY labels.stratum, born.year, born.from_age, born.until_age, born.is_open
),

scoped AS (
    SELECT
        CASE WHEN scopes.n = 0 THEN summed.stratum ELSE 0 END AS stratum,
        CASE WHEN scopes.n < 2 THEN summed.year ELSE 0 END AS year,
        summed.from_age,
        summed.until_age,
        summed.is_open,
        summed.amount,
        summed.squares
    FROM summed
    CROSS JOIN numbers AS scopes
    WHERE scopes.n <= 2
),

-- Weighted births count as the sample that they are worth.
pooled AS (
    SELECT
        stratum,
        year,
        from_age,
        until_age,
        until_age - from_age + 1 AS width,
        bool_or(is_open) AS is_open,
        sum(amount) * ratio(sum(sum(amount)) OVER in_year, sum(sum(squares)) OVER in_year) AS born
    FROM scoped
    GROUP BY stratum, year, from_age, until_age
    WINDOW in_year AS (PARTITION BY stratum, year)
),

-- Pooled groups may overlap.
reached AS (
    SELECT
        *,
        max(until_age) OVER (PARTITION BY stratum, year ORDER BY from_age, until_age) AS reach
    FROM pooled
)

SELECT
    *,
    sum(born) OVER in_year AS all_born,
    sum(width) OVER in_year >= enough_ages() AS is_schedule,
    sum(born) OVER (PARTITION BY stratum, year ORDER BY until_age RANGE BETWEEN 4 PRECEDING AND CURRENT ROW)
        AS in_five_ages,
    from_age - coalesce(lag(reach) OVER along_ages, -1) - 1 AS empty_below,
    coalesce(lead(from_age) OVER along_ages, 100) - reach - 1 AS empty_above,
    lead(from_age) OVER along_ages IS NULL AS is_last,
    width * greatest(
        CASE WHEN lag(reach) OVER along_ages >= from_age - 1 THEN lag(born / width) OVER along_ages ELSE 0 END,
        CASE WHEN lead(from_age) OVER along_ages <= reach + 1 THEN lead(born / width) OVER along_ages ELSE 0 END
    ) AS beside
FROM reached
WINDOW
    in_year AS (PARTITION BY stratum, year),
    along_ages AS (PARTITION BY stratum, year ORDER BY from_age, until_age)
