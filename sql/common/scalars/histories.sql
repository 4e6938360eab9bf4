-- The lower end of the group that holds a value.
CREATE MACRO group_start(amount, origin, width) AS
origin + (amount - origin) // width * width;

-- Half the width of a 95% interval.
CREATE MACRO margin_of(standard_error) AS
1.959963984540054 * standard_error;

-- The lower end of a 95% interval for a figure that cannot be negative.
CREATE MACRO lower_limit(estimate, standard_error) AS
CASE WHEN standard_error IS NOT NULL THEN greatest(estimate - margin_of(standard_error), 0) END;

-- A finding for calendar years that begin before the first woman is observed, or end after the last.
CREATE MACRO partial_year(from_year, how_many, first_entry, last_exit) AS
CASE
    WHEN
        ($years IS NOT NULL OR $months IS NULL)
        AND (first_entry > 12 * from_year OR last_exit < 12 * (from_year + how_many))
        THEN finding('partly_observed')
END;
