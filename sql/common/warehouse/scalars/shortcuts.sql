-- Other engines would spend more on reading a step once again than it saves.
CREATE MACRO shortcut(saving, safe) AS
safe;
