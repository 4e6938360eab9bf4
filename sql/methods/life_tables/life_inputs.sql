-- What the life tables walk along. They skip the periods whose figures would not be shown.
SELECT
    stratum,
    year,
    part,
    age,
    position,
    open_order,
    hazard_r_i,
    intensity_i
FROM hazards
WHERE shortcut(
    (stratum, year, part) IN (
        SELECT
            life_support.stratum,
            life_support.year,
            life_support.part
        FROM life_support
        WHERE life_support.is_supported
    ),
    TRUE
)
