-- A condition that only saves time: the figures are the same with `safe` in its place.
CREATE MACRO shortcut(saving, safe) AS
saving;
