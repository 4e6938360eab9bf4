-- The weight that one more birth would be expected to have in each stratum.
SELECT
    strata,
    ratio(sum(weight * weight), sum(weight)) AS usual_weight
FROM history_spells
GROUP BY strata
