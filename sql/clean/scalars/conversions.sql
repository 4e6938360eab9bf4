-- Whether a count has grown by taking in a stratum of this size: by half of it or more, by over 5%, which few places
-- grow in a year, and by over four times what chance gives.
CREATE MACRO takes_in(smaller, larger, other_size) AS
coalesce(
    larger - smaller > greatest(other_size / 2, 0.05 * smaller, 4 * sqrt(abs(smaller))) AND other_size IS NOT NULL,
    FALSE
);
