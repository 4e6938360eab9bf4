-- An order or a parity as text, with a plus if it is the open one.
CREATE MACRO open_label(counted, open_number) AS
CAST(counted AS VARCHAR) || CASE WHEN counted = open_number THEN '+' ELSE '' END;

-- In a group with the rows of both sides, the sum for one of them.
CREATE MACRO on_side(side, wanted, amount) AS
coalesce(sum(CASE WHEN side = wanted THEN amount END), 0);
