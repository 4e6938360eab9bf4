-- What the four tests found in the dimensions that are summed over, by stratum and year.
--
-- `of_total` marks those about the sum of the strata.
-- @when $may_be_summed
-- @otherwise no_levels
WITH found AS (
    SELECT * FROM overlap_findings
    UNION ALL
    SELECT * FROM coverage
    UNION ALL
    SELECT
        *,
        NULL AS note_finding
    FROM label_steps
    UNION ALL
    SELECT
        *,
        NULL AS note_finding
    FROM label_spikes
)

SELECT DISTINCT
    places.strata,
    is_among_strata(found.place) AS of_total,
    found.dimension,
    found.year,
    found.null_finding,
    found.note_finding
FROM found
LEFT JOIN places ON found.place = places.place
WHERE found.null_finding IS NOT NULL OR found.note_finding IS NOT NULL
