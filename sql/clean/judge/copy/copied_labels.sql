-- The copy test: labels that stand for the same people, as two estimates or two dates do.
--
-- They are near-equal at every age. Both tables may split into equal parts, and so do boys and girls.
WITH ranked AS (
    SELECT
        *,
        lag(mark) OVER (PARTITION BY source, place, dimension, year ORDER BY mark) AS mark_before
    FROM added_labels
    WHERE is_stacked AND amount > 0 AND kind NOT IN ('month', 'child')
)

SELECT
    source,
    place,
    dimension,
    year,
    kind,
    is_shared,
    count(*) AS label_count,
    sum(amount) AS amount,
    are_alike(min(amount), max(amount)) AND max(drift) < (alike_factor() - 1) / 2 AS is_alike,
    max(amount) <= 2 * min(amount) AS is_comparable,
    sum(amount) >= enough_people() AND min(cells) >= enough_cells() AS has_evidence,
    bool_and(is_steady) AS is_steady,
    NOT bool_and(is_steady) AND coalesce(
        bool_or(amount >= enough_people() AND cells >= enough_cells() AND is_same_mark(mark, mark_before)), FALSE
    ) AS has_twins
FROM ranked
GROUP BY source, place, dimension, year, kind, is_shared
HAVING count(*) > 1
