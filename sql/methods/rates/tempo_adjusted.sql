-- Each order's yearly change in mean age, r, and its tempo-adjusted TFR, tfr / (1 - r).
--
-- Bongaarts and Feeney (1998), eq. 3, and appendix eqs. 11 and 12.
-- In small areas r is mostly noise, so it is unusable when it is undefined,
-- 0.9 or more in size, or has a standard error over 0.2. An order with under a tenth of the TFR is then
-- left unadjusted, and a larger one has no adjusted figure.
WITH measured AS (
    SELECT
        *,
        CASE
            WHEN $mean_age_digits IS NULL THEN mean_age
            ELSE floor(mean_age * power(10, $mean_age_digits) + 0.5) / power(10, $mean_age_digits)
        END AS rounded_age,
        CASE WHEN tfr IS NULL THEN NULL WHEN is_noted THEN 1 ELSE 0 END AS noted,
        ratio(sd_age * sd_age, order_sample) AS age_variance
    FROM conventional_by_order
),

changed AS (
    SELECT
        *,
        CASE WHEN tfr IS NOT NULL THEN at_both_ends(noted, year, (stratum, birth_order, part)) END AS notes_around,
        mean_age_change(rounded_age, year, (stratum, birth_order, part), tempo_step(), $tempo) AS change,
        sqrt(at_both_ends(age_variance, year, (stratum, birth_order, part)))
        / span_length(tempo_step(), $tempo) AS change_se
    FROM measured
),

judged AS (
    SELECT
        *,
        notes_around IS NOT NULL AS has_neighbours,
        CASE
            WHEN notes_around IS NULL THEN NULL
            WHEN abs(change) < 0.9 AND coalesce(change_se, 0) <= 0.2 THEN change
            WHEN tfr < 0.1 * tfr_all THEN 0
        END AS used_change
    FROM changed
)

SELECT
    stratum,
    year,
    part,
    birth_order,
    is_open,
    births_all,
    tfr_all,
    tfr_se_all,
    mean_age_all,
    order_births,
    tfr,
    tfr_se,
    mean_age,
    sd_age,
    CASE WHEN has_neighbours THEN change END AS mean_age_change,
    used_change,
    one_birth,
    tfr_adjust(tfr, used_change) AS tfr_adj,
    all_of(
        findings,
        CASE
            WHEN tfr IS NULL THEN NULL
            WHEN NOT has_neighbours THEN finding('no_neighbour')
            WHEN used_change IS NULL THEN finding('noisy_tempo')
            WHEN change IS NULL OR used_change <> change OR change_se > 0.2 THEN finding('order_unadjusted')
        END,
        CASE WHEN has_neighbours AND is_shock(change, ratio(tfr, tfr_all)) THEN finding('tempo_shock') END,
        CASE WHEN notes_around > 0 AND NOT is_noted AND used_change IS NOT NULL THEN finding('noted_neighbour') END
    ) AS findings
FROM judged
