-- The names in `by`, which match in any letter case.
CREATE MACRO strata_names() AS
CAST(lower(CAST($by AS VARCHAR)) AS VARCHAR[]);

-- The columns of our inputs and results, which cannot be strata.
CREATE MACRO reserved_names() AS
string_split(
    'year last_year quarter month age age_width birth_order births rate exposure weight parity women sex '
    || 'birth_date mother_birth_date squared_weights from_survey covers_from covers_to note '
    || 'tfr tfr_se mean_age sd_age mean_age_change tfr_adj patfr tfr_suv_n tfr_suv_r tfr_suv_n_adj '
    || 'spurious_bias genuine_bias parity_effect share_below share_at hazard_n hazard_r intensity survival '
    || 'at_risk cumulative share progression_ratio cohort cfr last_age complete',
    ' '
);

-- How many there are.
CREATE MACRO strata_count() AS
len(CAST($by AS VARCHAR[]));

-- Whether there are any.
CREATE MACRO has_strata() AS
strata_count() > 0;

-- The first name in `by` that is among these, which are parted by spaces.
CREATE MACRO stratum_among(taken_names) AS
list_intersect(strata_names(), string_split(taken_names, ' '))[1];

-- Whether the call adds strata together, or protects them as the parts of a whole.
CREATE MACRO adds_strata() AS
$totals OR $subtotals OR $spread_unknown OR $min_count IS NOT NULL;
