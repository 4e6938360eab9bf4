-- The life table by parity, age and duration, month by month, whose births sum to PADTFR (Rallu and Toulemon 1994).
--
-- mothers[p][d] is l(p, d): the women at parity p, up to the top parity K, whose last birth was d months ago. With the
-- chance q of a delivery and z of a twin:
--     C_p = sum over d of l(p, d) q(p, d)                                   leaving[p + 1]
--     b_1 = C_0, b_{p+1} = C_p + z_p b_p                                    arriving[p]
--     b_{K+1} = (C_K + z_K b_K) / (1 - z_K)
--     l(p, d + 1) = l(p, d) (1 - q), l(p, 1) = (1 - z_p) b_p, l(K, 1) = b_K + C_K
-- Within an age group, waiting is l / S. It only moves along from month to month, which is what makes a thousand
-- replicates affordable. The states are lists, which @along cannot hold.
-- The recursive steps have quoted names, so that the compiler does not take them for models.
-- @engine duckdb
-- The linter cannot parse slices or a lambda of two parameters.
-- noqa: disable=RF06,LT09,PRS,AL03,AL04,AL10
SELECT
    stratum,
    replicate,
    born AS padtfr,
    months_borrowed / (12 * (age - $min_age)) AS borrowed_share
FROM (
    WITH RECURSIVE "by_age" AS (
        SELECT
            stratum, replicate, age,
            CAST(0 AS DOUBLE) AS born,
            CAST(0 AS DOUBLE) AS months_borrowed,
            CAST(1 AS DOUBLE) AS childless,
            list_transform(reach, lambda tfr__p: list_transform(tfr__p, lambda tfr__s: 0 * tfr__s)) AS mothers
        FROM duration_schedules
        WHERE age = $min_age
        UNION ALL
        SELECT
            stratum, replicate, age + age_months // 12, born, months_borrowed, childless, scaled_each(waiting, reach, 1)
        FROM (
            WITH RECURSIVE "by_month" AS (
                SELECT
                    stratum, replicate, age, age_months AS months_left, z, first_chance, first_is_borrowed,
                    open_chances, exits, borrowed, born, months_borrowed, childless,
                    scaled_each(mothers, reach, -1) AS waiting
                FROM "by_age"
                INNER JOIN duration_schedules USING (stratum, replicate, age)
                UNION ALL
                SELECT
                    stratum, replicate, age, months_left - 1, z, first_chance, first_is_borrowed, open_chances,
                    exits, borrowed,
                    born + list_sum(arriving) + (leaving[-1] + z[-1] * arriving[-1]) / (1 - z[-1]),
                    months_borrowed + CASE
                        WHEN replicate = 0 THEN childless * first_is_borrowed + list_sum(dot_each(waiting, borrowed))
                    END,
                    childless - leaving[1],
                    list_transform(waiting, lambda tfr__l, tfr__p: list_concat(
                        [
                            arriving[tfr__p]
                            + CASE WHEN tfr__p = len(z) THEN leaving[-1] ELSE -z[tfr__p] * arriving[tfr__p] END
                        ],
                        tfr__l[1:len(tfr__l) - 2],
                        [tfr__l[-2] + tfr__l[-1] * (1 - open_chances[tfr__p])]
                    ))
                FROM (
                    SELECT
                        *,
                        list_transform(z, lambda tfr__z, tfr__p: list_sum(list_transform(
                            leaving[1:tfr__p],
                            lambda tfr__c, tfr__j: tfr__c * coalesce(list_product(z[tfr__j:tfr__p - 1]), 1)
                        ))) AS arriving
                    FROM (
                        SELECT *, [childless * first_chance] || dot_each(waiting, exits) AS leaving
                        FROM "by_month"
                        WHERE months_left > 0
                    )
                )
            )

            SELECT stratum, replicate, age, born, months_borrowed, childless, waiting FROM "by_month"
            WHERE months_left = 0
        ) AS walked
        INNER JOIN duration_schedules USING (stratum, replicate, age)
        WHERE age_months > 0
    )

    SELECT * FROM "by_age"
    WHERE age > $max_age
)
