-- The births as they were given, or as a registry was counted. Only one of the two has rows.
-- @inline
-- @when $may_be_other
-- @otherwise asked_registry
SELECT * FROM given_counts
UNION ALL
SELECT * FROM asked_registry
