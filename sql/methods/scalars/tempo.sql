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

-- Bongaarts and Feeney's r, the yearly change in mean age.
CREATE MACRO mean_age_change(mean_age, in_year, within, step, kind) AS
CASE
    WHEN in_year IS NOT NULL
        THEN CAST(
            years_after(mean_age, in_year, span_after(step, kind), within)
            - years_before(mean_age, in_year, span_before(step, kind), within) AS DOUBLE
        ) / span_length(step, kind)
END;
