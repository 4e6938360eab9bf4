-- The weighted mean of a value over the chosen rows of a group.
CREATE MACRO mean_among(is_chosen, how_many, averaged) AS
ratio(sum(CASE WHEN is_chosen THEN how_many * averaged END), sum(CASE WHEN is_chosen THEN how_many END));
