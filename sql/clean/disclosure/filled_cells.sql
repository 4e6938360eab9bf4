-- The cells with expected births in place of hidden ones, so that no figure depends on what is hidden.
--
-- The known sum of an area's hidden age groups is spread over their ages in proportion to its women times the expected
-- rates. Each shown order keeps its births there, and the hidden orders share theirs by the expected shares.
-- An area whose births are hidden has just the expected ones, which later years' cohorts then start from.
-- Where the births of unknown age or order are hidden, they join the other hidden ones and are not spread.
-- @when $min_count IS NOT NULL
-- @otherwise drawn_cells
WITH joined AS (
    SELECT
        cells.*,
        hidden.stratum IS NOT NULL AS hides_some,
        coalesce(hidden.hides_row, FALSE) AS hides_row,
        coalesce(hides_age(hidden.hidden_bands, cells.age, cells.age_width), FALSE) AS is_hidden,
        coalesce(has_level_in(hidden.hidden_orders, least($i, cells.open_order)), FALSE) AS is_hidden_i,
        cells.exposure * coalesce(expected.rate, standard_rate(cells.age, cells.age_width)) AS expected_all,
        coalesce(expected.share_i, standard_share(cells.age, $i)) AS share_i,
        coalesce(hidden.hidden_orders > 1 << not_stated(), FALSE) AS hides_orderless,
        hidden.hidden_orders & -hidden.hidden_orders AS first_hidden_order,
        CASE
            WHEN years.stratum IS NULL THEN cells.births_0
            ELSE without_ageless(cells.births_0, years.by_own_ages_0, years.by_all_ages_0)
        END AS aged_0,
        CASE
            WHEN years.stratum IS NULL THEN cells.births_i
            ELSE without_ageless(cells.births_i, years.by_own_ages_i, years.by_all_ages_i)
        END AS aged_i
    FROM grid_cells AS cells
    LEFT JOIN hidden_periods AS hidden
        ON cells.stratum = hidden.stratum AND cells.pool = hidden.year AND cells.part = hidden.part
    LEFT JOIN expected_rates AS expected
        ON
            cells.year = expected.year AND cells.part = expected.part AND cells.age = expected.age
            AND cells.age_width = expected.age_width
    LEFT JOIN stratum_years AS years
        ON
            hidden.stratum = years.stratum AND cells.year = years.year AND cells.pool = years.pool
            AND cells.part = years.part AND has_level_in(hidden.hidden_bands, not_stated())
),

marked AS (
    SELECT
        *,
        CASE WHEN hides_orderless THEN 0 ELSE aged_0 END AS kept_0,
        aged_i + CASE WHEN hides_orderless AND first_hidden_order = 1 << $i THEN aged_0 ELSE 0 END AS kept_i,
        CASE WHEN hides_orderless THEN 0 ELSE births_0 END AS given_0,
        births_i + CASE WHEN hides_orderless AND first_hidden_order = 1 << $i THEN births_0 ELSE 0 END AS given_i
    FROM joined
),

hidden_ages AS (
    SELECT
        stratum,
        pool,
        part,
        sum(CASE WHEN is_hidden THEN given_0 ELSE given_0 - kept_0 END) AS births_0,
        sum(CASE WHEN is_hidden THEN given_i ELSE given_i - kept_i END) AS births_i,
        sum(CASE WHEN is_hidden THEN expected_all END) AS expected_all,
        sum(CASE WHEN is_hidden THEN expected_all * share_i END) AS expected_i
    FROM marked
    WHERE hides_some
    GROUP BY stratum, pool, part
    HAVING sum(CASE WHEN is_hidden THEN expected_all END) > 0
),

-- A shown age is a block of its own, and all hidden ones are one.
blocks AS (
    SELECT
        marked.*,
        block.stratum IS NOT NULL AS is_filled,
        CASE
            WHEN block.stratum IS NULL THEN marked.kept_0 + sum_orders(marked.kept_i)
            WHEN marked.hides_row THEN marked.expected_all
            ELSE (block.births_0 + sum_orders(block.births_i)) * marked.expected_all / block.expected_all
        END AS filled_all,
        CASE
            WHEN marked.hides_row THEN 0
            ELSE coalesce(block.births_0 * marked.expected_all / block.expected_all, marked.kept_0)
        END AS filled_0,
        CASE WHEN marked.hides_row THEN block.expected_i ELSE coalesce(block.births_i, marked.kept_i) END AS held_i,
        coalesce(block.expected_i, marked.share_i) AS whole_i,
        CASE WHEN block.stratum IS NULL THEN 1 ELSE marked.expected_all END * marked.share_i AS own_i
    FROM marked
    LEFT JOIN hidden_ages AS block
        ON marked.is_hidden AND marked.stratum = block.stratum AND marked.pool = block.pool AND marked.part = block.part
),

pooled AS (
    SELECT
        *,
        ratio(
            sum_orders(CASE WHEN is_hidden_i THEN held_i ELSE 0 END),
            sum_orders(CASE WHEN is_hidden_i THEN whole_i ELSE 0 END)
        ) AS of_hidden_orders
    FROM blocks
),

shared_out AS (
    SELECT
        *,
        coalesce(own_i * CASE WHEN is_hidden_i THEN of_hidden_orders ELSE ratio(held_i, whole_i) END, 0) AS filled_i
    FROM pooled
),

scaled AS (
    SELECT
        *,
        CASE WHEN hides_some THEN ratio(filled_all - filled_0, sum_orders(filled_i)) END AS scale
    FROM shared_out
)

SELECT
    stratum,
    year,
    part,
    pool,
    duration,
    open_order,
    orders_known,
    has_rates,
    from_survey,
    mean_weight,
    order_share_i,
    age,
    age_width,
    position,
    is_covered,
    is_whole_pool,
    has_single_ages,
    exposure,
    period_finding,
    period_has_rates,
    has_missing_births,
    is_noted,
    counted_i,
    CASE WHEN NOT (is_filled AND null_finding = finding('births_without_women')) THEN null_finding END AS null_finding,
    CASE WHEN NOT hides_some THEN births_0 WHEN scale IS NULL THEN filled_all ELSE filled_0 END AS births_0,
    CASE WHEN hides_some THEN coalesce(scale * filled_i, 0) ELSE births_i END AS births_i,
    CASE WHEN is_filled THEN 0 ELSE excess_all END AS excess_all,
    CASE WHEN is_filled OR is_hidden_i THEN 0 ELSE excess_i END AS excess_i
FROM scaled
