-- For each stratum, year and parity: the births that lead to it and from it, with unknown orders spread.
--
-- The top parity also holds all above it. A year at either end is partial if it has no births in January or December.
-- A year's births that step by half, beyond chance, cast doubt on every year that follows its mothers.
WITH years AS (
    SELECT
        year,
        bit_or(bit_or(months)) OVER () AS months_anywhere,
        (
            year <= min(CASE WHEN sum(amount) >= 1000 THEN year END) OVER ()
            OR year >= max(CASE WHEN sum(amount) >= 1000 THEN year END) OVER ()
        )
        AND (extract(MONTH FROM min(covers_from)) > 1 OR extract(MONTH FROM max(covers_to)) < 12) AS is_partial
    FROM known_durations
    WHERE year IS NOT NULL
    GROUP BY year
),

every_stratum AS (
    SELECT
        strata,
        stratum,
        max(open_order) AS open_order,
        bool_or(year IS NULL AND amount > 0) AS has_undated
    FROM known_durations
    GROUP BY strata, stratum
),

judged AS (
    SELECT
        labels.strata,
        totals.year,
        coalesce(late.null_finding, totals.orderless_finding) AS null_finding,
        late.note_finding
    FROM year_totals AS totals
    INNER JOIN stratum_labels AS labels ON totals.stratum = labels.stratum
    LEFT JOIN late_findings AS late ON labels.strata IS NOT DISTINCT FROM late.strata AND totals.year = late.year
),

summed AS (
    SELECT
        every_stratum.strata,
        every_stratum.stratum,
        years.year,
        numbers.n AS parity,
        every_stratum.open_order,
        every_stratum.has_undated,
        years.is_partial,
        count(found.amount) < count(found.year) AS is_missing,
        coalesce(
            lacks_months(bit_or(found.months), max(years.months_anywhere), 1, sum(found.sample_size))
            AND NOT accepts('missing_months'),
            FALSE
        ) AS has_hole,
        sum(found.sample_size) AS sample_size,
        sum(found.amount) AS births_all,
        sum(CASE WHEN found.birth_order IS NOT NULL THEN found.amount END) AS ordered,
        sum(CASE
            WHEN found.birth_order > 0 AND least(found.birth_order, found.open_order - 1) = numbers.n THEN found.amount
            ELSE 0
        END) AS entering,
        sum(CASE WHEN found.birth_order = numbers.n + 1 THEN found.amount ELSE 0 END) AS leaving,
        sum(CASE WHEN found.birth_order = numbers.n + 1 AND found.duration >= 0 THEN found.amount ELSE 0 END) AS timed,
        sum(CASE WHEN found.birth_order = numbers.n + 1 AND found.is_unlinked THEN found.amount ELSE 0 END) AS unlinked
    FROM every_stratum
    CROSS JOIN years
    CROSS JOIN numbers
    LEFT JOIN known_durations AS found ON every_stratum.stratum = found.stratum AND years.year = found.year
    WHERE numbers.n < every_stratum.open_order
    GROUP BY 1, 2, 3, 4, 5, 6, 7 -- noqa: AM06
),

paired AS (
    SELECT
        *,
        CASE WHEN NOT coalesce(is_partial OR has_hole, FALSE) THEN sample_size END AS size_now,
        lag(CASE WHEN NOT coalesce(is_partial OR has_hole, FALSE) THEN sample_size END)
            OVER (PARTITION BY stratum, parity ORDER BY year) AS size_before
    FROM summed
),

stepped AS (
    SELECT
        paired.*,
        judged.null_finding,
        judged.note_finding,
        max(CASE
            WHEN
                abs(size_now - size_before) > greatest(least(size_now, size_before) / 2, 250)
                AND is_beyond_chance(size_now - size_before, size_now + size_before)
                THEN paired.year
        END) OVER (PARTITION BY stratum, parity ORDER BY paired.year ROWS UNBOUNDED PRECEDING) AS last_step
    FROM paired
    LEFT JOIN judged ON paired.strata IS NOT DISTINCT FROM judged.strata AND paired.year = judged.year
)

SELECT
    strata,
    stratum,
    year,
    parity,
    open_order,
    entering * ratio(births_all, ordered) AS mothers,
    ratio(births_all, ordered) * ratio(leaving, timed) AS spreading,
    NOT coalesce(is_partial OR is_missing OR has_hole, FALSE) AND null_finding IS NULL
    AND coalesce(ordered >= births_all / 2, FALSE) AS is_whole,
    timed >= leaving / 2 AS is_timed,
    CASE
        WHEN is_partial THEN finding('partial_period')
        WHEN is_missing THEN finding('missing_value')
        WHEN has_hole THEN finding('missing_months')
        WHEN births_all IS NULL THEN finding('year_without_births')
        WHEN coalesce(ordered, 0) < births_all / 2 THEN finding('mostly_unknown_order')
        ELSE null_finding
    END AS null_finding,
    all_of(
        note_finding,
        CASE WHEN has_undated THEN finding('unknown_year') END,
        CASE WHEN year - last_step <= $max_duration THEN unless_accepted('births_step', last_step) END,
        CASE WHEN parity > 0 AND timed < 0.9 * leaving AND timed >= leaving / 2 THEN finding('many_untimed') END,
        CASE WHEN parity > 0 AND unlinked > 0.15 * leaving THEN finding('many_unlinked') END
    ) AS note_finding
FROM stepped
