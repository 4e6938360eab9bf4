-- The sum of a measure at the two ends of the span over which tempo is taken.
CREATE MACRO at_both_ends(measure, in_year, within) AS
years_before(measure, in_year, span_before(tempo_step(), $tempo), within)
+ years_after(measure, in_year, span_after(tempo_step(), $tempo), within);

-- A measure so many years earlier. Years match by value, not by position.
CREATE MACRO years_before(measure, in_year, how_many, within) AS
max(measure) OVER (PARTITION BY within ORDER BY in_year RANGE BETWEEN how_many PRECEDING AND how_many PRECEDING);

-- And so many later.
CREATE MACRO years_after(measure, in_year, how_many, within) AS
max(measure) OVER (PARTITION BY within ORDER BY in_year RANGE BETWEEN how_many FOLLOWING AND how_many FOLLOWING);

-- The rows from so many years earlier to so many later.
CREATE MACRO rows_around(in_year, earlier, later, within) AS
count(*) OVER (PARTITION BY within ORDER BY in_year RANGE BETWEEN earlier PRECEDING AND later FOLLOWING);
