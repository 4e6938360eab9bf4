-- The first of several findings that is not about a mark for a missing value.
CREATE MACRO first_unreadable(one, two, three, four := NULL, five := NULL, six := NULL, seven := NULL) AS
coalesce(
    unless_blank(one), unless_blank(two), unless_blank(three), unless_blank(four), unless_blank(five),
    unless_blank(six), unless_blank(seven)
);
