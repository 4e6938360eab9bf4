-- What a guard finds when it has nothing to look at.
SELECT CAST(NULL AS VARCHAR) AS error_finding
