-- One text for a label that means yes, another for no, and else NULL.
CREATE MACRO by_answer(answer, if_yes, if_no) AS
CASE
    WHEN regexp_matches(answer, label_pattern('yes')) THEN if_yes
    WHEN regexp_matches(answer, label_pattern('no')) THEN if_no
END;

-- Whether a number is a whole multiple of another.
CREATE MACRO is_multiple(amount, factor) AS
amount = factor * floor(amount / factor);

-- Districts beside their provinces count everyone twice, so each cell's sum is even, although its terms are not.
-- Over the terms of one cell: a vote for so many tiers, a heavier one against, or 0.
CREATE MACRO tier_vote(amount, tiers) AS
CASE
    WHEN count(amount) < 5 OR bool_and(is_multiple(amount, tiers)) THEN 0
    WHEN is_multiple(sum(amount), tiers) THEN 1
    ELSE -6
END;

-- Over the sums of several cells: whether they are all one number, or all multiples of 4 or of 5.
CREATE MACRO are_all_round(summed) AS
min(summed) = max(summed) OR bool_and(is_multiple(summed, 4)) OR bool_and(is_multiple(summed, 5));

-- Whether the votes are beyond chance. Sums that are all round, or parts in fixed shares, have other causes.
CREATE MACRO has_tiers(for_two, for_three, are_round, least_top_share, most_top_share) AS
greatest(for_two, for_three) >= 20 AND NOT are_round AND most_top_share - least_top_share > 1e-9;
