-- The periods, with what they hide. One whose births are hidden has no other finding, as any might tell of them.
--
-- Parity indices go with any cell of order and with the mean ages. Filling moves a mean age by more than a year's
-- change in it, so tempo goes with any cell of age or order in every year that it uses.
-- @when $min_count IS NOT NULL
-- @otherwise open_periods
WITH hidden AS (
    SELECT
        *,
        hides_row OR hides_mean_ages OR hidden_orders > 0 AS hides_parity,
        hidden_bands + hidden_orders > 0 AS hides_cells
    FROM hidden_periods
)

SELECT
    periods.strata,
    periods.stratum,
    periods.year,
    periods.part,
    periods.open_order,
    periods.has_counts,
    shown(periods.births_given, 0, coalesce(own.hides_row, FALSE)) AS births_given,
    unless_hidden(
        all_of(
            CASE
                WHEN has_level_in(own.hidden_bands | own.hidden_orders, not_stated())
                    THEN without(periods.findings, finding('many_unknowns'))
                ELSE periods.findings
            END,
            CASE WHEN own.hidden_bands > 0 THEN finding('filled_cells') END
        ),
        own.hides_row
    ) AS findings,
    coalesce(own.hides_row, FALSE) AS hides_row,
    coalesce(own.hidden_bands, 0) AS hidden_bands,
    coalesce(own.hidden_orders, 0) AS hidden_orders,
    coalesce(own.hides_row OR own.hides_mean_ages, FALSE) AS hides_mean_ages,
    coalesce(own.hides_row OR own.hides_sexes, FALSE) AS hides_sexes,
    coalesce(own.hides_row OR own.hides_twins, FALSE) AS hides_twins,
    coalesce(own.hides_parity, FALSE) AS hides_parity,
    coalesce(own.hides_cells OR earlier.hides_cells OR later.hides_cells, FALSE) AS hides_tempo
FROM noted_periods AS periods
LEFT JOIN hidden AS own ON periods.stratum = own.stratum AND periods.year = own.year AND periods.part = own.part
LEFT JOIN hidden AS earlier
    ON
        periods.stratum = earlier.stratum AND periods.part = earlier.part
        AND periods.year - span_before(tempo_step(), $tempo) = earlier.year
LEFT JOIN hidden AS later
    ON
        periods.stratum = later.stratum AND periods.part = later.part
        AND periods.year + span_after(tempo_step(), $tempo) = later.year
