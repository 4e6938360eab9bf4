-- In a group with a row for each draw, the value in the data itself.
CREATE MACRO in_data(figure, is_data) AS
max(CASE WHEN is_data THEN figure END);

-- The standard deviation over the other rows.
CREATE MACRO over_draws(figure, is_data) AS
stddev_samp(CASE WHEN NOT is_data THEN figure END);

-- Why that is no standard error. The draws that are left after many fail would be too much alike.
CREATE MACRO why_no_error(figure, sample, is_data) AS
CASE
    WHEN in_data(figure, is_data) IS NULL THEN NULL
    WHEN in_data(sample, is_data) < 10 - 1e-6 THEN finding('too_few_for_interval')
    WHEN count(CASE WHEN NOT is_data THEN figure END) < 0.95 * $draws THEN finding('unsupported_draws')
END;

-- A part without births is 0 in every draw, and an error of 0 would mislead.
CREATE MACRO drawn_error(figure, spread, null_finding) AS
CASE WHEN figure IS NOT NULL AND null_finding IS NULL AND spread > 1e-12 THEN spread END;

-- The finding for such a part.
CREATE MACRO never_varies(figure, spread) AS
CASE WHEN figure IS NOT NULL AND spread <= 1e-12 THEN finding('same_in_every_draw') END;
