-- The sum test: which labels hold the others. `role` is NULL for a part.
--
--   whole     proven to be the total: hinted and at least the rest, or 1, 2 or 3 times in the rest at every age
--   within    a subtotal or an "of which", beside the rows that it lies in
--   doubtful  it may be a total, and arithmetic does not settle that
WITH compared AS (
    SELECT
        *,
        ratio(whole - amount, amount) AS times,
        floor(ratio(whole - amount, amount) + 0.5) AS tiers,
        sum(CASE WHEN says_total OR says_subset THEN 0 ELSE amount END) OVER one_year AS in_parts,
        sum(CASE WHEN says_total THEN amount END) OVER one_year AS in_totals,
        max(CASE WHEN says_total THEN amount END) OVER one_year AS largest_total,
        max(CASE WHEN NOT says_subset THEN amount END) OVER one_year AS largest,
        lead(amount) OVER (PARTITION BY source, place, dimension, year ORDER BY amount DESC) AS next_largest,
        count(CASE WHEN is_unknown THEN 1 END) OVER (PARTITION BY source, place, year) AS blank_columns,
        -- A total follows its parts far more closely than they follow each other.
        wobble < 0.1 * max(wobble) OVER one_year AND NOT bool_and(is_steady) OVER one_year AS follows_parts,
        -- Small places borrow their evidence from the same label elsewhere.
        (amount >= enough_people() AND cells >= enough_cells())
        OR (
            bool_and(amount * 2 = whole AND drift < 1e-6) OVER one_label
            AND sum(amount) OVER one_label >= enough_people() AND sum(cells) OVER one_label >= enough_cells()
        ) AS has_evidence
    FROM label_shares
    WHERE source <> 'registry'
    WINDOW
        one_year AS (PARTITION BY source, place, dimension, year),
        one_label AS (PARTITION BY source, dimension, label)
),

weighed AS (
    SELECT
        *,
        is_steady AND tiers BETWEEN 1 AND 3 AND is_same_total(times, tiers) AS is_in_rest,
        has_evidence AND amount = largest AND next_largest < (1 - unplaced_share()) * amount AS stands_out,
        (1 - unplaced_share()) * in_parts AS nearly_all_parts,
        min(tiers) OVER one_series = max(tiers) OVER one_series AS is_lasting
    FROM compared
    WINDOW one_series AS (PARTITION BY source, place, dimension, label)
),

judged AS (
    SELECT
        *,
        CASE
            WHEN accepts('totals_left_out') THEN NULL
            WHEN says_subset THEN CASE WHEN amount <= largest THEN 'within' END
            WHEN says_total
                THEN CASE
                    WHEN largest_total >= nearly_all_parts AND amount < largest_total THEN 'within'
                    WHEN in_totals >= nearly_all_parts OR is_in_rest THEN 'whole'
                    WHEN is_missing AND (amount = 0 OR amount = largest) THEN 'within'
                    WHEN amount = largest OR contains(label, 'total') THEN 'doubtful'
                END
            WHEN accepts('unlabelled_total') OR in_totals >= nearly_all_parts THEN NULL
            -- ROLLUP writes its totals with no label, once for each column.
            WHEN
                is_unknown AND has_evidence AND (is_lasting OR place <> among_strata()) AND (
                    (is_in_rest AND tiers <= blank_columns)
                    OR (is_steady AND blank_columns > 1 AND is_same_total(amount, 2 * (whole - amount)))
                ) THEN CASE WHEN kind = 'month' THEN 'doubtful' ELSE 'whole' END
            WHEN NOT coalesce(stands_out, FALSE) OR (is_apportioned AND kind = 'trait') THEN NULL
            WHEN kind = 'month' THEN CASE WHEN is_in_rest AND tiers = 1 THEN 'doubtful' END
            WHEN is_in_rest AND (follows_parts OR (tiers = 1 AND (kind = 'place' OR NOT is_apportioned))) THEN 'whole'
            WHEN follows_parts AND is_steady AND times BETWEEN 1 - 2 * material_share() AND 1 THEN 'whole'
            WHEN
                times BETWEEN 1 - unplaced_share() AND 1 + material_share()
                AND (follows_parts OR (is_steady AND (kind = 'place' OR times > 1 - material_share()))) THEN 'doubtful'
        END AS role
    FROM weighed
)

SELECT
    *,
    coalesce(bool_or(role = 'whole') OVER (PARTITION BY source, place, dimension, year), FALSE) AS has_whole
FROM judged
