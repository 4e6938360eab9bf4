-- The controls that the table has, and tfr__all, because a struct cannot be empty.
CREATE MACRO controls_struct() AS
struct_pack(*COLUMNS(lambda tfr__column: list_contains(['tfr__all'] || control_names(), lower(tfr__column))));
