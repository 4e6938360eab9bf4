-- Whether a column names several sexes and none is known to be the women, as with H and M, or 0 and 1.
CREATE MACRO sexes_are_unclear(label) AS
count(DISTINCT CASE
    WHEN
        NOT (is_blank(label) OR is_label(label, label_pattern('total')) OR is_label(label, label_pattern('both_sexes')))
        THEN lower(trim(label))
END) > 1 AND NOT bool_or(is_label(label, label_pattern('women')));
