-- A row for each woman. Her dates are months from year 0, or NULL. psu is her cluster.
SELECT
    given.strata,
    read_id(given.woman_id) AS woman_id,
    CASE WHEN given.entered IS NULL OR read_month(given.entered) IS NOT NULL THEN read_month(given.born) END AS born,
    read_month(given.interviewed) AS interviewed,
    read_month(given.entered) AS entered,
    CASE WHEN is_present(given.weight) THEN as_number(given.weight) ELSE 1 END AS weight,
    CASE WHEN is_present(given.exposure_factor) THEN as_number(given.exposure_factor) ELSE 1 END AS exposure_factor,
    CAST(NULL AS DOUBLE) AS whole_factor,
    read_id(given.cluster) AS psu,
    read_id(given.stratum) AS design_stratum,
    FALSE AS has_total_factor,
    respondent_sex(
        coalesce(CAST(given.sex AS VARCHAR), CAST(given.gender AS VARCHAR)),
        CAST(given.female AS VARCHAR),
        CAST(given.male AS VARCHAR)
    ) AS sex,
    known_order(as_whole(given.children_ever_born)) AS children_ever_born,
    CASE
        WHEN given.wmweight IS NOT NULL THEN 'wmweight'
        WHEN given.perweight IS NOT NULL THEN 'perweight'
        WHEN given.v005 IS NOT NULL THEN 'v005'
        WHEN given.anweight IS NOT NULL THEN 'anweight'
    END AS unused_weight,
    coalesce(as_number(given.wmweight), as_number(given.perweight), as_number(given.v005), as_number(given.anweight))
        AS unused_value,
    given.height IS NOT NULL AS is_measured,
    CAST(NULL AS INTEGER) AS calendar_shift
FROM women_table AS given
