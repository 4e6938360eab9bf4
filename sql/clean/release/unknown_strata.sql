-- The strata that stand for "not known": those with a NULL label and no women in any year.
WITH peopled AS (
    SELECT stratum
    FROM own_tallies
    GROUP BY stratum
    HAVING NOT bool_or(is_women AND coalesce(exposure, 1) > 0)
)

SELECT peopled.stratum
FROM peopled
INNER JOIN stratum_labels ON peopled.stratum = stratum_labels.stratum
WHERE has_unknown(stratum_labels.strata)
