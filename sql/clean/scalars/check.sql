-- Whether an impossible age or order is one that files use for unknown.
CREATE MACRO is_code(given_number) AS
given_number <= 0 OR given_number IN (88, 97, 98, 99, 888, 997, 998, 999, 9999);

-- Whether a part equals all the rest, give or take the rounding of published counts.
CREATE MACRO is_half(one_part, whole_amount) AS
abs(2 * one_part - whole_amount) < 0.001 * whole_amount;

-- The births of one order as they were observed, without their weights.
CREATE MACRO count_at_order(order_number) AS
coalesce(
    sum(
        CASE
            WHEN birth_order = order_number THEN CASE WHEN is_registry THEN row_count WHEN amount > 0 THEN amount END
        END
    ),
    0
);

-- Sorted whole numbers as text such as '1990-1995, 2001', and NULL for none.
CREATE MACRO as_ranges(sorted) AS
nullif(ltrim(array_to_string(list_transform(sorted, lambda tfr__n: CASE
    WHEN NOT list_contains(sorted, tfr__n - 1) THEN ', ' || tfr__n
    WHEN NOT list_contains(sorted, tfr__n + 1) THEN '-' || tfr__n
    ELSE ''
END), ''), ', '), '');

-- The first few of a list of texts, and NULL for none.
CREATE MACRO first_few(texts) AS
nullif(array_to_string(texts[1:5], ', '), '')
|| CASE WHEN len(texts) > 5 THEN ' and ' || (len(texts) - 5) || ' more' ELSE '' END;

-- A phrase with a capital, unless it opens with the name of a column or an option.
CREATE MACRO as_sentence(phrase) AS
CASE WHEN regexp_matches(phrase, '^(by |[a-z]+_)') THEN phrase ELSE upper(left(phrase, 1)) || substr(phrase, 2) END;
