-- What made the difference in fertility between two years, or two groups: its parts by age, by birth order, quantum
-- against tempo, by parity for PATFR, or composition against rates. The effects add up to difference.
-- @options births_and_population, strata, decomposition, per_order, indices, last, difference_errors
-- @fixes period = 'year'
-- @fixes by = (CAST($by AS VARCHAR[]) || list_distinct([CAST($compare AS VARCHAR)] || [CAST($covariate AS VARCHAR)]))
-- @guards input_guard, compared_years_guard, comparison_guard, overlap_guard, draws_guard
-- @order tfr__pair, tfr__position, birth_order, level
-- @only tfr__pair when FALSE
-- @only tfr__position when FALSE
-- @only birth_order when $per_order
-- @only level when $per_level
-- @only effect_se when $draws IS NOT NULL
-- @only effect_lower when $draws IS NOT NULL
-- @only effect_upper when $draws IS NOT NULL
-- @only difference_se when $draws IS NOT NULL
-- @only difference_lower when $draws IS NOT NULL
-- @only difference_upper when $draws IS NOT NULL
WITH pairs AS (
    SELECT
        sides.strata,
        sides.pair,
        sides.earlier,
        sides.later,
        gathered(periods.findings) AS findings,
        gathered(CASE WHEN periods.null_finding IS NULL THEN periods.note_finding END) AS note_finding
    FROM compared_sides AS sides
    LEFT JOIN periods ON sides.stratum = periods.stratum AND sides.year = periods.year
    GROUP BY sides.strata, sides.pair, sides.earlier, sides.later
),

-- A level of the covariate may lack a year or an age without harm.
shown AS (
    SELECT
        pairs.strata,
        pairs.earlier,
        pairs.later,
        effects.*,
        all_of(
            effects.findings,
            CASE WHEN $covariate IS NULL OR effects.effect IS NULL THEN pairs.findings ELSE pairs.note_finding END
        ) AS all_findings
    FROM pairs
    INNER JOIN effects_with_errors AS effects ON pairs.pair = effects.pair
)

SELECT
    strata,
    earlier AS from_year,
    later AS to_year,
    pair AS tfr__pair,
    position AS tfr__position,
    part,
    order_number AS birth_order,
    level,
    effect,
    effect_se,
    effect - margin_of(effect_se) AS effect_lower,
    effect + margin_of(effect_se) AS effect_upper,
    difference,
    difference_se,
    difference - margin_of(difference_se) AS difference_lower,
    difference + margin_of(difference_se) AS difference_upper,
    notes(all_findings) AS note
FROM shown
