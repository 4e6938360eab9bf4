-- One row, whose type has the names of the population's further columns, but for those that only number its rows.
-- @engine duckdb
-- @materialize
SELECT
    any_value(struct_pack(UNPACK(columns_to_share()))) AS of_women,
    any_value(as_type(has_levels())) AS is_split
FROM population_table
WHERE FALSE
