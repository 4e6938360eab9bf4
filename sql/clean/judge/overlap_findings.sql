-- What the sum and copy tests found among the labels that are added together, and whether months are cumulative.
--
-- A doubtful total is asked about once, by its label.
WITH overlapping AS (
    SELECT
        added.place,
        added.dimension,
        added.year
    FROM added_labels AS added
    INNER JOIN tiered_columns AS tiered
        ON added.source = tiered.source AND added.place = tiered.place AND added.dimension = tiered.dimension
    GROUP BY added.place, added.dimension, added.year
    HAVING count(added.role) = 0
)

SELECT
    place,
    dimension,
    year,
    CASE
        WHEN is_among_strata(place) THEN unless_accepted('total_among_strata', column_of(dimension), label)
        WHEN kind = 'month' THEN unless_accepted('total_rows', source)
        WHEN role = 'doubtful' THEN unless_accepted('doubtful_total', dimension, label)
    END AS null_finding,
    CASE WHEN role = 'total' AND NOT is_unknown THEN finding('unlabelled_total', dimension) END AS note_finding
FROM label_totals
WHERE role = 'doubtful' OR (role = 'total' AND NOT says_total)
UNION ALL
SELECT
    place,
    dimension,
    year,
    CASE
        WHEN is_among_strata(place) THEN unless_accepted('strata_overlap', column_of(dimension))
        ELSE unless_accepted('levels_overlap', dimension)
    END AS null_finding,
    NULL AS note_finding
FROM overlapping
UNION ALL
SELECT
    place,
    dimension,
    year,
    CASE
        WHEN kind = 'measure' OR (kind = 'version' AND is_comparable)
            THEN CASE
                WHEN is_among_strata(place) THEN unless_accepted('strata_overlap', column_of(dimension))
                WHEN is_shared THEN unless_accepted('both_repeated', dimension)
                ELSE unless_accepted('several_versions', dimension)
            END
        WHEN is_shared OR NOT has_evidence OR kind IN ('moment', 'day') THEN NULL
        -- Births are not given in so many estimates, unless these are multiples of each other.
        WHEN source = 'births' AND label_count >= many_labels() - 1 AND NOT (is_steady OR has_twins) THEN NULL
        WHEN has_twins OR (is_alike AND kind <> 'trait' AND (kind <> 'place' OR (source = 'births' AND is_steady)))
            THEN unless_accepted('equal_parts', dimension)
    END AS null_finding,
    NULL AS note_finding
FROM copied_labels
UNION ALL
SELECT
    *,
    NULL AS note_finding
FROM month_steps
