-- Each order's yearly change in mean age, r, and its tempo-adjusted TFR, tfr / (1 - r).
--
-- Bongaarts and Feeney (1998). In small areas r is mostly noise, so it is unusable when it is undefined,
-- 0.9 or more in size, or has a standard error over 0.2. An order with under a tenth of the TFR is then
-- left unadjusted, and a larger one has no adjusted figure.
WITH measured AS (
    SELECT
        *,
        CASE
            WHEN $mean_age_digits IS NULL THEN mean_age
            ELSE floor(mean_age * power(10, $mean_age_digits) + 0.5) / power(10, $mean_age_digits)
        END AS rounded_age,
        ratio(sd_age * sd_age, order_sample) AS age_variance
    FROM conventional_by_order
),

changed AS (
    SELECT
        *,
        tfr + at_span_start(tfr) + at_span_end(tfr) IS NOT NULL AS has_neighbours,
        (at_span_end(rounded_age) - at_span_start(rounded_age)) / (2 * tempo_step()) AS change,
        sqrt(at_span_end(age_variance) + at_span_start(age_variance)) / (2 * tempo_step()) AS change_se
    FROM measured
),

judged AS (
    SELECT
        *,
        CASE
            WHEN NOT has_neighbours THEN NULL
            WHEN abs(change) < 0.9 AND coalesce(change_se, 0) <= 0.2 THEN 'adjusted'
            WHEN tfr < 0.1 * tfr_all THEN 'unadjusted'
            ELSE 'too noisy'
        END AS treatment
    FROM changed
),

chosen AS (
    SELECT
        *,
        CASE treatment WHEN 'adjusted' THEN change WHEN 'unadjusted' THEN 0 END AS used_change
    FROM judged
)

SELECT
    *,
    CASE WHEN has_neighbours THEN change END AS mean_age_change,
    tfr_adjust(tfr, used_change) AS tfr_adj,
    tfr IS NOT NULL AND NOT has_neighbours AS lacks_neighbour,
    coalesce(treatment = 'unadjusted', FALSE) AS is_unadjusted,
    coalesce(treatment = 'too noisy', FALSE) AS is_too_noisy,
    coalesce(has_neighbours AND abs(change) > 0.5, FALSE) AS is_shock
FROM chosen
