-- 32 bits that depend on every character of a text. Unlike hash(), MD5 is the same in every release of DuckDB.
CREATE MACRO bits_of(key_text) AS
CAST('0x' || left(md5(key_text), 8) AS BIGINT);

-- The exclusive or.
CREATE MACRO either_bit(these, those) AS
xor(these, those);

-- One round of an integer hash on 32 bits.
CREATE MACRO stirred(bits) AS
(either_bit(bits, bits >> 16) * 73244475) & 4294967295;

-- A standard normal number from 32 random bits, by Box and Muller's method.
CREATE MACRO normal_from(bits) AS
sqrt(-2 * ln(CAST(2 * (bits >> 16) + 1 AS DOUBLE) / 131072)) * cos(2 * pi() * (bits & 65535) / 65536);

-- A Poisson count from 32 random bits.
CREATE MACRO poisson_from(bits, mean) AS
CASE
    WHEN mean <= 0 THEN 0
    WHEN mean < 2 THEN small_poisson(exp(greatest(mean, 0)) * bits / 4294967296, mean)
    ELSE large_poisson(normal_from(bits), sqrt(mean))
END;

-- The Poisson quantile for a mean m under 2. `scaled` is the probability times exp(m).
CREATE MACRO small_poisson(scaled, m) AS
CASE
    WHEN scaled < 1 THEN 0
    WHEN scaled < 1 + m THEN 1
    WHEN scaled < 1 + m * (1 + m / 2) THEN 2
    WHEN scaled < 1 + m * (1 + m / 2 * (1 + m / 3)) THEN 3
    WHEN scaled < 1 + m * (1 + m / 2 * (1 + m / 3 * (1 + m / 4))) THEN 4
    WHEN scaled < 1 + m * (1 + m / 2 * (1 + m / 3 * (1 + m / 4 * (1 + m / 5)))) THEN 5
    WHEN scaled < 1 + m * (1 + m / 2 * (1 + m / 3 * (1 + m / 4 * (1 + m / 5 * (1 + m / 6))))) THEN 6
    ELSE 7
END;

-- The Poisson quantile at a normal quantile z, by its Cornish-Fisher expansion. `root` is the mean's square root.
-- Its variance is 1.3% short at a mean of 2, and 0.1% at 5.
CREATE MACRO large_poisson(z, root) AS
greatest(floor(root * root + 1 / 3 + z * (root + z / 6 - (2 + z * z) / 72 / root)), 0);

-- The `by` columns, beside the stratum's number.
CREATE MACRO drawn_columns() AS
COLUMNS(* EXCLUDE (tfr__stratum));

-- The weight of one effective birth in a cell: its variance over its size.
CREATE MACRO weight_of(cell_births, cell_excess, usual) AS
greatest(usual + CASE WHEN cell_births > 0 THEN cell_excess / cell_births ELSE 0 END, 1e-12);
