-- With a population, first births take the way of tfr_indices, and are refused as there.
-- @when $population IS NOT NULL
-- @otherwise option_problems
SELECT problem FROM input_problem
