-- What to ask about ids that repeat.
-- @when $may_be_other
-- @otherwise no_guard
SELECT error_finding FROM repeated_births
