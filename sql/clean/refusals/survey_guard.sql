-- Options for rates and their errors that are out of range.
SELECT
    CASE
        WHEN coalesce($se, '') NOT IN ('taylor', 'jackknife') THEN finding('bad_se')
        WHEN $linked AND $se = 'jackknife' THEN finding('linked_jackknife')
        WHEN NOT is_whole_between($age_width, 1, 60) THEN finding('out_of_range', 'age_width', 1, 60)
    END AS error_finding
