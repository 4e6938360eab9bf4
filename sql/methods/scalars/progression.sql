-- The births of the next order that progression ratios give a woman: a_0 ... a_p. The top ratio repeats for ever.
CREATE MACRO births_by_progression(own_ratio, from_parity, top_parity, within) AS
product_from(sum(log_staying(1 - own_ratio)) OVER (PARTITION BY within ORDER BY from_parity)) / CASE
    WHEN from_parity = top_parity AND own_ratio < 1 THEN 1 - own_ratio
    WHEN from_parity < top_parity AND own_ratio IS NOT NULL THEN 1
END;
