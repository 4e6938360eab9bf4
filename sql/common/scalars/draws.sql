-- The number of a stratum in one draw. Draw 0 is the data itself, and keeps the stratum's own number.
CREATE MACRO drawn_stratum(own_number, draw_number) AS
CAST(own_number + 200000 * draw_number AS INTEGER);

-- The stratum that a draw is of.
CREATE MACRO own_stratum(drawn_number) AS
drawn_number % 200000;
