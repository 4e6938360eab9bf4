-- The bounds of a TFR that some population might have. The Hutterites reached 10, and no region has fallen to 0.3.
CREATE MACRO lowest_tfr() AS
0.1;

-- The upper one.
CREATE MACRO highest_tfr() AS
12;
