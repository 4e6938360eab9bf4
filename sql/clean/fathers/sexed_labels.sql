-- The labels of further columns, with the men as those who count.
-- @when $of_men
-- @otherwise level_labels
SELECT
    source,
    dimensions,
    dimension,
    is_stratum,
    among,
    label,
    is_unknown,
    says_total,
    says_subset,
    regexp_matches(label, label_pattern('men')) AS means_women,
    kind
FROM level_labels
