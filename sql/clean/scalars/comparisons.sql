-- The column that an option names. tfr__all is there so that the pattern always finds one.
CREATE MACRO column_named(named) AS
COLUMNS('(?i)^(tfr__all|' || regexp_escape(coalesce(CAST(named AS VARCHAR), 'tfr__all')) || ')$');

-- Its value as text.
CREATE MACRO value_in(named) AS
nullif(concat(UNPACK(
    CASE WHEN alias(column_named(named)) <> 'tfr__all' THEN CAST(column_named(named) AS VARCHAR) END
)), '');
