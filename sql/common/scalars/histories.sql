-- The lower end of the group that holds a value.
CREATE MACRO group_start(amount, origin, width) AS
origin + (amount - origin) // width * width;

-- A phrase for a note, or NULL where there is nothing to count.
CREATE MACRO counted(how_many, phrase) AS
CASE WHEN how_many > 0 THEN phrase || ': ' || CAST(how_many AS VARCHAR) END;

-- A note where the rate of an age group rests on only some of its ages, which biases it.
CREATE MACRO reach_note(youngest, oldest, first_wanted, last_wanted) AS
CASE
    WHEN youngest > first_wanted OR oldest < last_wanted
        THEN 'only ages ' || CAST(youngest AS VARCHAR) || '-' || CAST(oldest AS VARCHAR) || ' are observed'
END;

-- Half the width of a 95% interval.
CREATE MACRO margin_of(standard_error) AS
1.959963984540054 * standard_error;

-- The lower end of a 95% interval for a figure that cannot be negative.
CREATE MACRO lower_limit(estimate, standard_error) AS
CASE WHEN standard_error IS NOT NULL THEN greatest(estimate - margin_of(standard_error), 0) END;
