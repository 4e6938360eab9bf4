-- The strata that stand for "not known": those with a NULL label and no women in any year.
--
-- One that is known in another column cannot be spread over all the others. The last join only gives NULLs.
WITH peopled AS (
    SELECT stratum
    FROM own_tallies
    GROUP BY stratum
    HAVING NOT bool_or(is_women AND coalesce(exposure, 1) > 0)
)

SELECT
    peopled.stratum,
    is_all_unknown(stratum_labels.strata, nobody.strata) AS can_be_spread
FROM peopled
INNER JOIN stratum_labels ON peopled.stratum = stratum_labels.stratum
LEFT JOIN stratum_labels AS nobody ON peopled.stratum = -nobody.stratum
WHERE has_unknown(stratum_labels.strata)
