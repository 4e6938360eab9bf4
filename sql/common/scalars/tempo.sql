-- The years to a period's neighbour. A bad option must reach its own error message, not a bad window frame.
CREATE MACRO tempo_step() AS
CAST(greatest($tempo_span, 1) * pool_size() AS INTEGER);

-- How far the span over which tempo is taken reaches back.
CREATE MACRO span_before(step, kind) AS
CASE WHEN kind = 'trailing' THEN 2 * step ELSE step END;

-- And how far ahead.
CREATE MACRO span_after(step, kind) AS
CASE WHEN kind = 'centered' THEN step ELSE 0 END;

-- Its length.
CREATE MACRO span_length(step, kind) AS
CASE WHEN kind = 'previous' THEN step ELSE 2 * step END;

-- Whether a mean age moves too fast for the tempo adjustment, in an order that holds this share of the figure.
CREATE MACRO is_shock(change, share) AS
abs(change) > 0.5 AND abs(change) * share > 0.05 AND share > 0.05;
