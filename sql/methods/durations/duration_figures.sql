-- The indices by duration, with standard errors from their replicates, by the formulas of survey_errors.
WITH of_groups AS (
    SELECT
        stratum,
        replicate,
        max(design_stratum) AS design_stratum,
        sum(unweighted_births) AS unweighted_births,
        min(youngest) AS youngest,
        max(oldest) AS oldest
    FROM interval_counts
    GROUP BY stratum, replicate
),

figured AS (
    SELECT
        ratios.stratum,
        ratios.replicate,
        ratios.parity,
        numbers.n AS measure,
        CASE numbers.n WHEN 0 THEN ratios.progression_ratio WHEN 1 THEN ratios.pdtfr ELSE life.padtfr END AS figure
    FROM duration_ratios AS ratios
    LEFT JOIN duration_table AS life ON ratios.stratum = life.stratum AND ratios.replicate = life.replicate
    CROSS JOIN numbers
    WHERE numbers.n <= 2
),

deviating AS (
    SELECT
        *,
        (figure - max(CASE WHEN replicate = 0 THEN figure END) OVER (PARTITION BY stratum, parity, measure))
        / share_left_out() AS deviation
    FROM figured
),

by_design AS (
    SELECT
        deviating.stratum,
        parity,
        measure,
        design_stratum,
        max(CASE WHEN deviating.replicate = 0 THEN figure END) AS estimate,
        count(design_stratum) AS present,
        sum(deviation) AS total,
        whole_sum(deviation * deviation) AS squares
    FROM deviating
    LEFT JOIN of_groups ON deviating.stratum = of_groups.stratum AND deviating.replicate = of_groups.replicate
    GROUP BY deviating.stratum, parity, measure, design_stratum
),

errors AS (
    SELECT
        stratum,
        parity,
        measure,
        max(estimate) AS estimate,
        count(*) FILTER (WHERE sampled = 1 AND $se = 'taylor') AS lone_clusters,
        CASE
            WHEN count(squares) < count(*) OR sum(present) < 2 OR sum(squares) = 0 THEN NULL
            WHEN $se = 'taylor' THEN sqrt(sum(stratum_variance(sampled, total, squares)))
            ELSE jackknife_error(sum(present), sum(squares))
        END AS standard_error
    FROM by_design
    LEFT JOIN survey_strata USING (design_stratum)
    GROUP BY stratum, parity, measure
),

of_tables AS (
    SELECT
        stratum,
        min(CASE WHEN chance IS NULL THEN age END) AS first_missing_age,
        bool_or(chance >= 1 AND band = 0 AND parity = $top_order - 1) AS has_only_twins,
        sum(CASE WHEN parity = 1 AND band > 0 THEN band_months END)
        // count(DISTINCT nullif(age, 0))
        + 1 AS open_duration
    FROM duration_chances
    WHERE replicate = 0
    GROUP BY stratum
),

support AS (
    SELECT
        of_tables.stratum,
        first_missing_age,
        has_only_twins,
        open_duration,
        max(borrowed_share) AS borrowed_share,
        coalesce(sum(unweighted_births), 0) >= 100 AS has_enough,
        min(youngest) AS youngest,
        max(oldest) AS oldest
    FROM of_tables
    LEFT JOIN of_groups ON of_tables.stratum = of_groups.stratum
    LEFT JOIN duration_table AS life ON of_tables.stratum = life.stratum AND life.replicate = 0
    GROUP BY of_tables.stratum, first_missing_age, has_only_twins, open_duration
),

supported AS (
    SELECT
        errors.*,
        CASE
            WHEN measure = 0 THEN CASE WHEN estimate IS NULL AND parity > 0 THEN finding('unobserved_band') END
            WHEN youngest IS NULL THEN finding('unobserved')
            WHEN first_missing_age IS NOT NULL THEN finding('unobserved_group', first_missing_age)
            WHEN NOT has_enough THEN finding('too_few_for_durations')
            WHEN has_only_twins THEN finding('endless_progression')
            WHEN measure = 1 THEN CASE WHEN estimate IS NULL THEN finding('no_pdtfr') END
            WHEN borrowed_share > 0.1 THEN finding('mostly_borrowed')
            WHEN estimate IS NULL THEN finding('padtfr_needs_duckdb')
        END AS null_finding,
        all_of(
            CASE WHEN first_missing_age IS NULL THEN short_reach(youngest, oldest, $min_age, $max_age) END,
            CASE
                WHEN has_enough AND borrowed_share > 0.01 AND borrowed_share <= 0.1 THEN finding('partly_borrowed')
            END,
            CASE
                WHEN open_duration = 120 THEN finding('ten_year_limit') ELSE finding('duration_limit', open_duration)
            END,
            finding('lone_clusters', nullif(lone_clusters, 0))
        ) AS note_finding
    FROM errors
    INNER JOIN support ON errors.stratum = support.stratum
)

SELECT
    stratum,
    parity,
    max(CASE WHEN measure = 0 AND null_finding IS NULL THEN estimate END) AS progression_ratio,
    max(CASE WHEN measure = 0 AND null_finding IS NULL THEN standard_error END) AS progression_ratio_se,
    max(CASE WHEN measure = 1 AND null_finding IS NULL THEN estimate END) AS pdtfr,
    max(CASE WHEN measure = 1 AND null_finding IS NULL THEN standard_error END) AS pdtfr_se,
    max(CASE WHEN measure = 2 AND null_finding IS NULL THEN estimate END) AS padtfr,
    max(CASE WHEN measure = 2 AND null_finding IS NULL THEN standard_error END) AS padtfr_se,
    all_of(
        gathered(null_finding),
        max(note_finding),
        CASE
            WHEN
                bool_or(null_finding IS NULL AND estimate IS NOT NULL AND standard_error IS NULL)
                THEN finding('no_replicate_error')
        END
    ) AS findings
FROM supported
GROUP BY stratum, parity
