-- A number of replicates that is out of range.
SELECT
    CASE
        WHEN
            NOT is_whole_between(coalesce($replicates, 2), 2, 10000)
            THEN finding('out_of_range', 'replicates', 2, '10,000')
    END
        AS error_finding
