-- Who is at risk of each birth order at each age, and their hazards. share_below has fewer children than the
-- order and share_at exactly one fewer; survival is the product of 1 - hazard_n up to and including the age.
-- @options births_and_population, strata, indices, period, implicit
-- @guards input_guard
-- @order year, month, age, birth_order
-- @only last_year when $pool_years > 1
-- @only quarter when $period = 'quarter'
-- @only month when $period = 'month'
-- @only hazard_implicit when $implicit
WITH shown AS (
    SELECT
        periods.strata,
        periods.year,
        periods.year + $pool_years - 1 AS last_year,
        periods.part AS quarter,
        periods.part AS month,
        at_age.age,
        at_age.birth_order,
        CASE WHEN periods.null_finding IS NULL THEN at_age.rate END AS rate,
        CASE WHEN periods.null_finding IS NULL THEN at_age.share_below END AS share_below,
        CASE WHEN periods.null_finding IS NULL THEN at_age.share_at END AS share_at,
        CASE WHEN periods.null_finding IS NULL THEN at_age.hazard_n END AS hazard_n,
        CASE WHEN periods.null_finding IS NULL THEN at_age.hazard_r END AS hazard_r,
        CASE WHEN periods.null_finding IS NULL THEN at_age.intensity END AS intensity,
        CASE WHEN periods.null_finding IS NULL THEN at_age.survival END AS survival,
        CASE WHEN periods.null_finding IS NULL THEN at_age.hazard_implicit END AS hazard_implicit,
        all_of(periods.null_finding, found.null_finding, periods.note_finding, at_age.findings) AS findings
    FROM periods
    INNER JOIN hazards_by_order AS at_age
        ON periods.stratum = at_age.stratum AND periods.year = at_age.year AND periods.part = at_age.part
    LEFT JOIN cell_findings AS found
        ON
            at_age.stratum = found.stratum AND at_age.year = found.year AND at_age.part = found.part
            AND at_age.age = found.age
)

SELECT
    strata,
    year,
    last_year,
    quarter,
    month,
    age,
    birth_order,
    rate,
    share_below,
    share_at,
    hazard_n,
    hazard_r,
    intensity,
    survival,
    hazard_implicit,
    notes(findings) AS note
FROM shown
