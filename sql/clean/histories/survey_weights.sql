-- The weight that one more birth would be expected to have in each stratum.
SELECT
    strata,
    is_total,
    ratio(sum(weight * weight), sum(weight)) AS usual_weight
FROM totalled_spells
GROUP BY strata, is_total
