-- A text of a rule, with the values of a finding in its blanks.
CREATE MACRO filled(rule_text, found) AS
replace(replace(replace(rule_text, '<0>', value_of(found, 1)), '<1>', value_of(found, 2)), '<2>', value_of(found, 3));

-- One of the values of a finding.
CREATE MACRO value_of(found, place) AS
split_part(substr(found, strpos(found, '>>') + 2), '<>', place);

-- A finding without its values.
CREATE MACRO code_of(found) AS
split_part(found, '>>', 1) || '>>';

-- A phrase with a capital, unless it opens with the name of a column or an option.
CREATE MACRO as_sentence(phrase) AS
CASE
    WHEN regexp_matches(phrase, '^(by |[a-z]+_)') THEN phrase ELSE upper(substr(phrase, 1, 1)) || substr(phrase, 2)
END;

-- A whole number under a billion, with commas between its thousands.
CREATE MACRO with_commas(how_many) AS
concat_ws(
    ',',
    CASE WHEN how_many >= 1000000 THEN CAST(how_many // 1000000 AS VARCHAR) END,
    CASE
        WHEN how_many >= 1000000 THEN substr(CAST(1000 + how_many // 1000 % 1000 AS VARCHAR), 2)
        WHEN how_many >= 1000 THEN CAST(how_many // 1000 AS VARCHAR)
    END,
    CASE
        WHEN how_many >= 1000 THEN substr(CAST(1000 + how_many % 1000 AS VARCHAR), 2) ELSE CAST(how_many AS VARCHAR)
    END
);

-- The finding with this code, and its values, among several.
CREATE MACRO one_of(found, code) AS
code || split_part(split_part(found, code, 2), '<<', 1);

-- A note on the population, where that is of men. The names of findings, such as women_at_dates, stay.
CREATE MACRO said_of_men(note) AS
ltrim(replace(replace(' ' || note, ' women', ' men'), ' men_', ' women_'));
