-- The sum test: which labels hold the others. `role` is NULL for a part.
--
--   total     proven to hold all the parts
--   within    a subtotal or an "of which", beside the rows that it lies in
--   doubtful  it may be a total, and arithmetic does not settle that
--
-- `times` is the rest over the label: 1 for a total beside its parts, and 2 or 3 beside as many tiers of them.
WITH compared AS (
    SELECT
        *,
        ratio(whole - amount, amount) AS times,
        floor(ratio(whole - amount, amount) + 0.5) AS tiers,
        sum(CASE WHEN says_total OR says_subset THEN 0 ELSE amount END) OVER one_year * (1 - unplaced_share())
            AS nearly_all_parts,
        sum(CASE WHEN says_total THEN amount END) OVER one_year AS in_totals,
        max(CASE WHEN says_total THEN amount END) OVER one_year AS largest_total,
        max(CASE WHEN NOT says_subset THEN amount END) OVER one_year AS largest,
        min(amount) OVER one_year AS smallest,
        count(*) OVER one_year AS label_count,
        count(CASE WHEN is_unknown THEN 1 END) OVER (PARTITION BY source, place, year) AS blank_columns,
        -- A total follows its parts far more closely than they follow each other, unless all shares are fixed.
        CASE WHEN NOT bool_and(is_steady) OVER one_year THEN wobble / max(wobble) OVER one_year END AS looseness,
        -- Small places borrow their evidence from the same label elsewhere.
        (amount >= enough_people() AND cells >= enough_cells())
        OR (
            bool_and(amount * 2 = whole AND never_below) OVER one_label
            AND sum(amount) OVER one_label >= enough_people() AND sum(cells) OVER one_label >= enough_cells()
        ) AS has_evidence
    FROM label_shares
    WINDOW
        one_year AS (PARTITION BY source, place, dimension, year),
        one_label AS (PARTITION BY source, dimension, label)
),

weighed AS (
    SELECT
        *,
        is_steady AND tiers BETWEEN 1 AND 3 AND is_same_total(times, tiers) AS is_in_rest,
        count(CASE WHEN amount >= (1 - unplaced_share()) * largest THEN 1 END)
            OVER (PARTITION BY source, place, dimension, year) AS as_large,
        min(tiers) OVER one_series = max(tiers) OVER one_series AS is_lasting
    FROM compared
    WINDOW one_series AS (PARTITION BY source, place, dimension, label)
),

-- Each kind of label has its own proof.
proofs AS (
    SELECT
        *,
        CASE
            WHEN largest_total >= nearly_all_parts AND amount < largest_total THEN 'within'
            WHEN in_totals >= nearly_all_parts OR is_in_rest THEN 'total'
            WHEN is_missing AND (amount = 0 OR amount = largest) THEN 'within'
            WHEN amount = largest OR (contains(label, 'total') AND amount >= 2 * smallest) THEN 'doubtful'
        END AS if_hinted,
        -- ROLLUP writes its totals with no label, once for each column.
        CASE
            WHEN NOT is_unknown OR (is_among_strata(place) AND NOT is_lasting) THEN NULL
            -- A word such as unknown may also be a part that is as large as the rest.
            WHEN is_in_rest AND tiers <= blank_columns
                THEN CASE WHEN regexp_matches(label, '[a-z]{5}') THEN 'doubtful' ELSE 'total' END
            WHEN is_steady AND blank_columns > 1 AND is_same_total(amount, 2 * (whole - amount)) THEN 'total'
        END AS if_blank,
        CASE
            WHEN amount < largest OR as_large > 1 OR label_count < 3 THEN NULL
            WHEN looseness IS NULL
                THEN CASE
                    -- With fixed shares, a half and a total look alike, and only the column's name is left.
                    WHEN kind = 'trait' OR times NOT BETWEEN 1 - unplaced_share() AND 1 + material_share() THEN NULL
                    WHEN kind = 'place' AND is_in_rest THEN 'total'
                    WHEN kind = 'place' OR times > 1 - material_share() THEN 'doubtful'
                END
            WHEN
                looseness < power(close_following(), 2)
                AND (is_in_rest OR times BETWEEN 1 - 2 * material_share() AND 1)
                THEN 'total'
            -- Parts whose small cells were left out still make up the total in the large ones.
            WHEN never_below AND equal_cells >= enough_cells() - 2 THEN 'total'
            WHEN kind = 'trait' OR times NOT BETWEEN least_listed_share() AND 1 + material_share() THEN NULL
            WHEN never_below AND label_count > many_labels() THEN 'doubtful'
            -- A part may keep its share while the others trade theirs, but it then moves as much as by chance.
            WHEN
                looseness < close_following()
                AND (2 * wobble < 1 OR kind = 'place' OR times > 1 - 2 * material_share())
                THEN 'doubtful'
        END AS if_largest
    FROM weighed
),

judged AS (
    SELECT
        *,
        CASE
            WHEN accepts('totals_left_out') THEN NULL
            WHEN says_subset THEN CASE WHEN amount <= largest THEN 'within' END
            WHEN says_total THEN if_hinted
            WHEN accepts('unlabelled_total') OR in_totals >= nearly_all_parts OR NOT has_evidence THEN NULL
            -- A month is no further column, so its rows cannot be left out.
            WHEN kind = 'month'
                THEN CASE WHEN is_in_rest AND tiers = 1 AND (is_unknown OR label_count > 2) THEN 'doubtful' END
            ELSE coalesce(if_blank, if_largest)
        END AS role
    FROM proofs
)

SELECT
    *,
    coalesce(bool_or(role = 'total') OVER (PARTITION BY source, place, dimension, year), FALSE) AS has_total
FROM judged
