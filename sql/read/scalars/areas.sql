-- Whether a row counts: the lookup lists its code, or it has none. Any other is a subtotal, or is refused.
CREATE MACRO is_in_an_area(code, area) AS
area IS NOT NULL OR means_unknown(code);
