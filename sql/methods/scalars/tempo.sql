-- The years to a period's neighbour. A bad option must reach its own error message, not a bad window frame.
CREATE MACRO tempo_step() AS
CAST(greatest($tempo_span, 1) * pool_size() AS INTEGER);

-- An order's value at the start of the span over which tempo is taken. Years match by value, not by position.
CREATE MACRO at_span_start(measure) AS
CASE
    WHEN $tempo = 'trailing'
        THEN max(measure) OVER (
            PARTITION BY stratum, birth_order, part ORDER BY year
            RANGE BETWEEN (2 * tempo_step()) PRECEDING AND (2 * tempo_step()) PRECEDING -- noqa: PRS
        )
    ELSE max(measure) OVER (
        PARTITION BY stratum, birth_order, part ORDER BY year
        RANGE BETWEEN tempo_step() PRECEDING AND tempo_step() PRECEDING -- noqa: PRS
    )
END;

-- Its value at the end of that span.
CREATE MACRO at_span_end(measure) AS
CASE
    WHEN $tempo = 'trailing' THEN measure
    ELSE max(measure) OVER (
        PARTITION BY stratum, birth_order, part ORDER BY year
        RANGE BETWEEN tempo_step() FOLLOWING AND tempo_step() FOLLOWING -- noqa: PRS
    )
END;

-- The notes on a tempo adjustment.
CREATE MACRO tempo_notes(no_neighbour, too_noisy, left_unadjusted, shock) AS
joined_notes(concat_ws(
    '; ',
    CASE WHEN no_neighbour THEN 'no tempo adjustment without the neighbouring years' END,
    CASE WHEN too_noisy THEN 'tempo is too noisy to adjust: try a longer tempo_span or pooled years (pool_years)' END,
    CASE WHEN left_unadjusted AND NOT too_noisy THEN 'a small order is left unadjusted' END,
    CASE WHEN shock THEN 'mean age moved over half a year a year: the tempo adjustment does not hold' END
));
