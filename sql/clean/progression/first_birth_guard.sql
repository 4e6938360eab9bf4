-- With a population, first births take the way of tfr_indices, and are refused as there.
-- @when $population IS NOT NULL
-- @otherwise option_guard
SELECT error_finding FROM input_guard
