-- Which indices have figures, and why the others have none. The check computes them, so that the two cannot disagree.
WITH listed AS (
    SELECT
        found.year,
        found.has_tfr,
        found.orders_known,
        found.findings,
        CASE numbers.n WHEN 0 THEN 'all' WHEN 1 THEN 'tempo' ELSE 'parity' END AS needs,
        CASE numbers.n WHEN 0 THEN found.has_tfr WHEN 1 THEN found.has_tempo ELSE found.has_parity END AS has_figure
    FROM period_findings AS found
    CROSS JOIN numbers
    WHERE numbers.n <= 2
),

reasons AS (
    SELECT DISTINCT
        listed.needs,
        CASE
            WHEN rules.code IN (finding('no_order'), finding('mostly_unknown_order'))
                THEN 'Most births need a birth_order'
            ELSE as_sentence(filled(rules.note, one_of(listed.findings, rules.code)))
        END AS reason
    FROM listed
    CROSS JOIN listed_rules('note') AS rules
    WHERE
        listed.has_tfr AND NOT listed.has_figure AND contains(listed.findings, rules.code)
        AND rules.touches = CASE WHEN listed.orders_known THEN listed.needs ELSE 'orders' END
        AND rules.code NOT IN (finding('order_unadjusted'), finding('tempo_shock'), finding('noted_neighbour'))
        AND rules.code NOT IN (finding('low_open_order'), finding('orders_differ'))
),

remedies AS (
    SELECT
        needs,
        string_agg(reason || '.', ' ' ORDER BY reason) AS remedy
    FROM reasons
    GROUP BY needs
),

counted AS (
    SELECT
        needs,
        CASE WHEN has_figure THEN year END AS year,
        count(CASE WHEN has_figure THEN 1 END) AS affected,
        CAST(sum(count(CASE WHEN has_figure THEN 1 END)) OVER (PARTITION BY needs) AS INTEGER) AS reached,
        CAST(sum(count(*)) OVER (PARTITION BY needs) AS INTEGER) AS wanted
    FROM listed
    GROUP BY needs, CASE WHEN has_figure THEN year END
),

worded AS (
    SELECT
        counted.*,
        coalesce(remedies.remedy, '') AS remedy,
        CASE
            WHEN counted.reached = 0 THEN 'cannot be computed'
            WHEN counted.reached = counted.wanted THEN 'can be computed throughout'
            ELSE
                'can be computed for ' || with_commas(counted.reached) || ' of the ' || with_commas(counted.wanted)
                || ' rows of results'
        END AS extent
    FROM counted
    LEFT JOIN remedies ON counted.needs = remedies.needs
)

SELECT
    CASE needs
        WHEN 'all' THEN finding('supports_tfr', extent, remedy)
        WHEN 'tempo' THEN finding('supports_tempo', extent, remedy)
        ELSE finding('supports_parity', extent, remedy)
    END AS finding,
    year,
    affected
FROM worded
