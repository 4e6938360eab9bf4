-- Whether a period has PATFR.
-- @when $parts = 'parity'
-- @otherwise years_with_tempo
SELECT
    stratum,
    year,
    is_supported AS has_figures,
    FALSE AS is_due
FROM life_support
