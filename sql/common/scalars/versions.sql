-- The release of tfrsql that these macros come from.
CREATE MACRO tfr_version() AS
'0.1.0';

-- The format of these macros. It rises only when a release cannot simply replace the macros of an earlier one.
CREATE MACRO tfr_format_version() AS
1;
