-- A row for each respondent, who in a register may have several stays.
SELECT
    woman_id,
    count(*) AS stays,
    bool_and(is_taken_for_woman(sex, has_men)) AS is_woman,
    bool_or(sex = 'unclear') AS has_unclear_flag,
    min(born) AS born,
    max(interviewed) AS interviewed,
    max(children_ever_born) AS children_ever_born
FROM history_women
CROSS JOIN history_sexes
GROUP BY woman_id
