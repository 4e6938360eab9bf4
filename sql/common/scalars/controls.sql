-- The names in `controls`, which match in any letter case.
CREATE MACRO control_names() AS
list_transform(coalesce(CAST($controls AS VARCHAR[]), []), lambda tfr__name: lower(tfr__name));
