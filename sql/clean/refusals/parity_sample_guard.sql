-- For the jobs that need each woman's whole history.
SELECT
    CASE WHEN is_cut AND NOT accepts('cut_histories') THEN finding('cut_histories', listed_births, reported_births) END
        AS error_finding
FROM history_audit
