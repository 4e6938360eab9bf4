-- What the four tests found in the dimensions that are summed over, by stratum and year.
--
-- A `gap` leaves the year without figures, and `doubts` are a note. `of_total` marks those about the sum of the strata.
-- @when $further_columns
-- @otherwise no_levels
WITH places AS (
    SELECT DISTINCT
        place,
        strata
    FROM level_sums
),

-- A doubtful total is asked about once, by its label.
overlapping AS (
    SELECT
        added.place,
        added.dimension,
        added.year
    FROM added_labels AS added
    INNER JOIN tiered_columns AS tiered
        ON added.source = tiered.source AND added.place = tiered.place AND added.dimension = tiered.dimension
    GROUP BY added.place, added.dimension, added.year
    HAVING count(added.role) = 0
),

found AS (
    SELECT
        place,
        dimension,
        year,
        CASE
            WHEN is_among_strata(place) THEN suspicion('total_among_strata', column_of(dimension), label)
            WHEN kind = 'month' THEN suspicion('total_rows', source)
            WHEN role = 'doubtful' THEN suspicion('doubtful_total', dimension, label)
        END AS gap,
        CASE WHEN role = 'total' AND NOT is_unknown THEN finding('unlabelled_total', dimension) END AS doubts
    FROM label_totals
    WHERE role = 'doubtful' OR (role = 'total' AND NOT says_total)
    UNION ALL
    SELECT
        place,
        dimension,
        year,
        CASE
            WHEN is_among_strata(place) THEN suspicion('strata_overlap', column_of(dimension))
            ELSE suspicion('levels_overlap', dimension)
        END AS gap,
        NULL AS doubts
    FROM overlapping
    UNION ALL
    SELECT
        place,
        dimension,
        year,
        CASE
            WHEN kind = 'measure' OR (kind = 'version' AND is_comparable)
                THEN CASE
                    WHEN is_among_strata(place) THEN suspicion('strata_overlap', column_of(dimension))
                    WHEN is_shared THEN suspicion('both_repeated', dimension)
                    ELSE suspicion('several_versions', dimension)
                END
            WHEN is_shared OR NOT has_evidence OR kind IN ('moment', 'day') THEN NULL
            WHEN has_twins OR (is_alike AND kind <> 'trait' AND (kind <> 'place' OR (source = 'births' AND is_steady)))
                THEN suspicion('equal_parts', dimension)
        END AS gap,
        NULL AS doubts
    FROM copied_labels
    UNION ALL
    SELECT * FROM coverage
    UNION ALL
    SELECT
        *,
        NULL AS doubts
    FROM (
        SELECT * FROM label_steps
        UNION ALL
        SELECT * FROM month_steps
    ) AS steps
)

SELECT DISTINCT
    places.strata,
    is_among_strata(found.place) AS of_total,
    found.dimension,
    found.year,
    found.gap,
    found.doubts
FROM found
LEFT JOIN places ON found.place = places.place
WHERE found.gap IS NOT NULL OR found.doubts IS NOT NULL
