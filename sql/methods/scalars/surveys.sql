-- A finding where the rate of an age group rests on only some of its ages, which biases it.
CREATE MACRO short_reach(youngest, oldest, first_wanted, last_wanted) AS
CASE WHEN youngest > first_wanted OR oldest < last_wanted THEN finding('some_ages_observed', youngest, oldest) END;
