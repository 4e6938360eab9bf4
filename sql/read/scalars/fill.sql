-- What is wrong with a row of a table of totals. `has_orders` is whether it has birth_order, if it needs one.
CREATE MACRO totals_guard(given, found_names, table_name, has_orders) AS
coalesce(
    CASE
        WHEN is_lacking(given.year) THEN finding('totals_lack_column', table_name, 'year')
        WHEN is_lacking(given.age) THEN finding('totals_lack_column', table_name, 'age')
        WHEN is_lacking(given.births) AND given.tfr__figures <> 1 THEN finding('totals_lack_births', table_name)
        WHEN NOT has_orders THEN finding('totals_lack_order')
    END,
    finding('totals_lack_stratum', table_name, absent_stratum(found_names)),
    unreadable_number(given.year, table_name || '.year'),
    unreadable_age(given.age, table_name || '.age'),
    unreadable_order(given.birth_order, table_name || '.birth_order'),
    unreadable_number(given.births, table_name || '.births'),
    unreadable_number(given.figure, table_name || '.births')
);
