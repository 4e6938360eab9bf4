{% macro _postgres_split_cells__rated(call) -%}
SELECT
  *,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_1 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_1) AS rate_1,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_2 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_2) AS rate_2,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_3 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_3) AS rate_3,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_4 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_4) AS rate_4,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_5 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_5) AS rate_5,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_6 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_6) AS rate_6,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_7 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_7) AS rate_7,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_8 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_8) AS rate_8,
  has_single_ages
  OR (
    (
      MAX(age_width) OVER one_period
    ) <= 6
    AND (
      SUM(age_width) OVER one_period
    ) = (
      MAX(age + age_width) OVER one_period
    ) - (
      MIN(age) OVER one_period
    )
  ) AS can_split
FROM tfr__unrolled_cells AS unrolled_cells
WHERE
  NOT age IS NULL
WINDOW one_period AS (PARTITION BY stratum, year, part)
{%- endmacro %}
{% macro _postgres_split_cells__sloped(call) -%}
SELECT
  *,
  CASE WHEN can_split AND NOT has_single_ages THEN age_width ELSE 1 END AS pieces,
  CASE
    WHEN (
      LAG(rate_1) OVER by_age
    ) + rate_1 IS NULL
    THEN 0
    ELSE LEAST(
      CAST(age_width * (
        LAG(rate_1) OVER by_age
      ) + (
        LAG(age_width) OVER by_age
      ) * rate_1 AS DOUBLE PRECISION) / NULLIF((
        (
          LAG(age_width) OVER by_age
        ) + age_width
      ), 0),
      3 * (
        LAG(rate_1) OVER by_age
      ),
      3 * rate_1
    )
  END AS before_1,
  CASE
    WHEN (
      LAG(rate_2) OVER by_age
    ) + rate_2 IS NULL
    THEN 0
    ELSE LEAST(
      CAST(age_width * (
        LAG(rate_2) OVER by_age
      ) + (
        LAG(age_width) OVER by_age
      ) * rate_2 AS DOUBLE PRECISION) / NULLIF((
        (
          LAG(age_width) OVER by_age
        ) + age_width
      ), 0),
      3 * (
        LAG(rate_2) OVER by_age
      ),
      3 * rate_2
    )
  END AS before_2,
  CASE
    WHEN (
      LAG(rate_3) OVER by_age
    ) + rate_3 IS NULL
    THEN 0
    ELSE LEAST(
      CAST(age_width * (
        LAG(rate_3) OVER by_age
      ) + (
        LAG(age_width) OVER by_age
      ) * rate_3 AS DOUBLE PRECISION) / NULLIF((
        (
          LAG(age_width) OVER by_age
        ) + age_width
      ), 0),
      3 * (
        LAG(rate_3) OVER by_age
      ),
      3 * rate_3
    )
  END AS before_3,
  CASE
    WHEN (
      LAG(rate_4) OVER by_age
    ) + rate_4 IS NULL
    THEN 0
    ELSE LEAST(
      CAST(age_width * (
        LAG(rate_4) OVER by_age
      ) + (
        LAG(age_width) OVER by_age
      ) * rate_4 AS DOUBLE PRECISION) / NULLIF((
        (
          LAG(age_width) OVER by_age
        ) + age_width
      ), 0),
      3 * (
        LAG(rate_4) OVER by_age
      ),
      3 * rate_4
    )
  END AS before_4,
  CASE
    WHEN (
      LAG(rate_5) OVER by_age
    ) + rate_5 IS NULL
    THEN 0
    ELSE LEAST(
      CAST(age_width * (
        LAG(rate_5) OVER by_age
      ) + (
        LAG(age_width) OVER by_age
      ) * rate_5 AS DOUBLE PRECISION) / NULLIF((
        (
          LAG(age_width) OVER by_age
        ) + age_width
      ), 0),
      3 * (
        LAG(rate_5) OVER by_age
      ),
      3 * rate_5
    )
  END AS before_5,
  CASE
    WHEN (
      LAG(rate_6) OVER by_age
    ) + rate_6 IS NULL
    THEN 0
    ELSE LEAST(
      CAST(age_width * (
        LAG(rate_6) OVER by_age
      ) + (
        LAG(age_width) OVER by_age
      ) * rate_6 AS DOUBLE PRECISION) / NULLIF((
        (
          LAG(age_width) OVER by_age
        ) + age_width
      ), 0),
      3 * (
        LAG(rate_6) OVER by_age
      ),
      3 * rate_6
    )
  END AS before_6,
  CASE
    WHEN (
      LAG(rate_7) OVER by_age
    ) + rate_7 IS NULL
    THEN 0
    ELSE LEAST(
      CAST(age_width * (
        LAG(rate_7) OVER by_age
      ) + (
        LAG(age_width) OVER by_age
      ) * rate_7 AS DOUBLE PRECISION) / NULLIF((
        (
          LAG(age_width) OVER by_age
        ) + age_width
      ), 0),
      3 * (
        LAG(rate_7) OVER by_age
      ),
      3 * rate_7
    )
  END AS before_7,
  CASE
    WHEN (
      LAG(rate_8) OVER by_age
    ) + rate_8 IS NULL
    THEN 0
    ELSE LEAST(
      CAST(age_width * (
        LAG(rate_8) OVER by_age
      ) + (
        LAG(age_width) OVER by_age
      ) * rate_8 AS DOUBLE PRECISION) / NULLIF((
        (
          LAG(age_width) OVER by_age
        ) + age_width
      ), 0),
      3 * (
        LAG(rate_8) OVER by_age
      ),
      3 * rate_8
    )
  END AS before_8,
  CASE
    WHEN rate_1 + (
      LEAD(rate_1) OVER by_age
    ) IS NULL
    THEN 0
    ELSE LEAST(
      CAST((
        LEAD(age_width) OVER by_age
      ) * rate_1 + age_width * (
        LEAD(rate_1) OVER by_age
      ) AS DOUBLE PRECISION) / NULLIF((
        age_width + (
          LEAD(age_width) OVER by_age
        )
      ), 0),
      3 * rate_1,
      3 * (
        LEAD(rate_1) OVER by_age
      )
    )
  END AS after_1,
  CASE
    WHEN rate_2 + (
      LEAD(rate_2) OVER by_age
    ) IS NULL
    THEN 0
    ELSE LEAST(
      CAST((
        LEAD(age_width) OVER by_age
      ) * rate_2 + age_width * (
        LEAD(rate_2) OVER by_age
      ) AS DOUBLE PRECISION) / NULLIF((
        age_width + (
          LEAD(age_width) OVER by_age
        )
      ), 0),
      3 * rate_2,
      3 * (
        LEAD(rate_2) OVER by_age
      )
    )
  END AS after_2,
  CASE
    WHEN rate_3 + (
      LEAD(rate_3) OVER by_age
    ) IS NULL
    THEN 0
    ELSE LEAST(
      CAST((
        LEAD(age_width) OVER by_age
      ) * rate_3 + age_width * (
        LEAD(rate_3) OVER by_age
      ) AS DOUBLE PRECISION) / NULLIF((
        age_width + (
          LEAD(age_width) OVER by_age
        )
      ), 0),
      3 * rate_3,
      3 * (
        LEAD(rate_3) OVER by_age
      )
    )
  END AS after_3,
  CASE
    WHEN rate_4 + (
      LEAD(rate_4) OVER by_age
    ) IS NULL
    THEN 0
    ELSE LEAST(
      CAST((
        LEAD(age_width) OVER by_age
      ) * rate_4 + age_width * (
        LEAD(rate_4) OVER by_age
      ) AS DOUBLE PRECISION) / NULLIF((
        age_width + (
          LEAD(age_width) OVER by_age
        )
      ), 0),
      3 * rate_4,
      3 * (
        LEAD(rate_4) OVER by_age
      )
    )
  END AS after_4,
  CASE
    WHEN rate_5 + (
      LEAD(rate_5) OVER by_age
    ) IS NULL
    THEN 0
    ELSE LEAST(
      CAST((
        LEAD(age_width) OVER by_age
      ) * rate_5 + age_width * (
        LEAD(rate_5) OVER by_age
      ) AS DOUBLE PRECISION) / NULLIF((
        age_width + (
          LEAD(age_width) OVER by_age
        )
      ), 0),
      3 * rate_5,
      3 * (
        LEAD(rate_5) OVER by_age
      )
    )
  END AS after_5,
  CASE
    WHEN rate_6 + (
      LEAD(rate_6) OVER by_age
    ) IS NULL
    THEN 0
    ELSE LEAST(
      CAST((
        LEAD(age_width) OVER by_age
      ) * rate_6 + age_width * (
        LEAD(rate_6) OVER by_age
      ) AS DOUBLE PRECISION) / NULLIF((
        age_width + (
          LEAD(age_width) OVER by_age
        )
      ), 0),
      3 * rate_6,
      3 * (
        LEAD(rate_6) OVER by_age
      )
    )
  END AS after_6,
  CASE
    WHEN rate_7 + (
      LEAD(rate_7) OVER by_age
    ) IS NULL
    THEN 0
    ELSE LEAST(
      CAST((
        LEAD(age_width) OVER by_age
      ) * rate_7 + age_width * (
        LEAD(rate_7) OVER by_age
      ) AS DOUBLE PRECISION) / NULLIF((
        age_width + (
          LEAD(age_width) OVER by_age
        )
      ), 0),
      3 * rate_7,
      3 * (
        LEAD(rate_7) OVER by_age
      )
    )
  END AS after_7,
  CASE
    WHEN rate_8 + (
      LEAD(rate_8) OVER by_age
    ) IS NULL
    THEN 0
    ELSE LEAST(
      CAST((
        LEAD(age_width) OVER by_age
      ) * rate_8 + age_width * (
        LEAD(rate_8) OVER by_age
      ) AS DOUBLE PRECISION) / NULLIF((
        age_width + (
          LEAD(age_width) OVER by_age
        )
      ), 0),
      3 * rate_8,
      3 * (
        LEAD(rate_8) OVER by_age
      )
    )
  END AS after_8
FROM tfr__split_cells__rated AS rated
WINDOW by_age AS (PARTITION BY stratum, year, part ORDER BY age ASC)
{%- endmacro %}
{% macro _postgres_split_cells__cut(call) -%}
SELECT
  sloped.*,
  sloped.age + numbers.n AS single_age,
  CAST(numbers.n AS DOUBLE PRECISION) / NULLIF(sloped.pieces, 0) AS s0,
  CAST(numbers.n + 1 AS DOUBLE PRECISION) / NULLIF(sloped.pieces, 0) AS s1
FROM tfr__split_cells__sloped AS sloped
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n < sloped.pieces
{%- endmacro %}
{% macro _postgres_split_cells__shaped(call) -%}
SELECT
  cut.*,
  given.counted_from,
  given.counted_1 AS grouped_1,
  given.counted_2 AS grouped_2,
  given.counted_3 AS grouped_3,
  given.counted_4 AS grouped_4,
  given.counted_5 AS grouped_5,
  given.counted_6 AS grouped_6,
  given.counted_7 AS grouped_7,
  given.counted_8 AS grouped_8,
  cut.pieces = 1 OR NOT given.women IS NULL AS has_own_women,
  cut.exposure * COALESCE(
    CAST(given.women AS DOUBLE PRECISION) / NULLIF((
      SUM(given.women) OVER (PARTITION BY cut.stratum, cut.year, cut.part, cut.age)
    ), 0),
    CAST(1 AS DOUBLE PRECISION) / NULLIF(CAST(cut.pieces AS DOUBLE PRECISION), 0)
  ) AS women,
  CASE
    WHEN (
      (
        cut.s1 * (
          cut.rate_1 * cut.s1 * (
            3 - 2 * cut.s1
          ) + (
            1 - cut.s1
          ) * (
            cut.before_1 * (
              1 - cut.s1
            ) - cut.after_1 * cut.s1
          )
        )
      ) - (
        cut.s0 * (
          cut.rate_1 * cut.s0 * (
            3 - 2 * cut.s0
          ) + (
            1 - cut.s0
          ) * (
            cut.before_1 * (
              1 - cut.s0
            ) - cut.after_1 * cut.s0
          )
        )
      )
    ) < 0
    THEN 0
    ELSE (
      cut.s1 * (
        cut.rate_1 * cut.s1 * (
          3 - 2 * cut.s1
        ) + (
          1 - cut.s1
        ) * (
          cut.before_1 * (
            1 - cut.s1
          ) - cut.after_1 * cut.s1
        )
      )
    ) - (
      cut.s0 * (
        cut.rate_1 * cut.s0 * (
          3 - 2 * cut.s0
        ) + (
          1 - cut.s0
        ) * (
          cut.before_1 * (
            1 - cut.s0
          ) - cut.after_1 * cut.s0
        )
      )
    )
  END AS shape_1,
  CASE
    WHEN (
      (
        cut.s1 * (
          cut.rate_2 * cut.s1 * (
            3 - 2 * cut.s1
          ) + (
            1 - cut.s1
          ) * (
            cut.before_2 * (
              1 - cut.s1
            ) - cut.after_2 * cut.s1
          )
        )
      ) - (
        cut.s0 * (
          cut.rate_2 * cut.s0 * (
            3 - 2 * cut.s0
          ) + (
            1 - cut.s0
          ) * (
            cut.before_2 * (
              1 - cut.s0
            ) - cut.after_2 * cut.s0
          )
        )
      )
    ) < 0
    THEN 0
    ELSE (
      cut.s1 * (
        cut.rate_2 * cut.s1 * (
          3 - 2 * cut.s1
        ) + (
          1 - cut.s1
        ) * (
          cut.before_2 * (
            1 - cut.s1
          ) - cut.after_2 * cut.s1
        )
      )
    ) - (
      cut.s0 * (
        cut.rate_2 * cut.s0 * (
          3 - 2 * cut.s0
        ) + (
          1 - cut.s0
        ) * (
          cut.before_2 * (
            1 - cut.s0
          ) - cut.after_2 * cut.s0
        )
      )
    )
  END AS shape_2,
  CASE
    WHEN (
      (
        cut.s1 * (
          cut.rate_3 * cut.s1 * (
            3 - 2 * cut.s1
          ) + (
            1 - cut.s1
          ) * (
            cut.before_3 * (
              1 - cut.s1
            ) - cut.after_3 * cut.s1
          )
        )
      ) - (
        cut.s0 * (
          cut.rate_3 * cut.s0 * (
            3 - 2 * cut.s0
          ) + (
            1 - cut.s0
          ) * (
            cut.before_3 * (
              1 - cut.s0
            ) - cut.after_3 * cut.s0
          )
        )
      )
    ) < 0
    THEN 0
    ELSE (
      cut.s1 * (
        cut.rate_3 * cut.s1 * (
          3 - 2 * cut.s1
        ) + (
          1 - cut.s1
        ) * (
          cut.before_3 * (
            1 - cut.s1
          ) - cut.after_3 * cut.s1
        )
      )
    ) - (
      cut.s0 * (
        cut.rate_3 * cut.s0 * (
          3 - 2 * cut.s0
        ) + (
          1 - cut.s0
        ) * (
          cut.before_3 * (
            1 - cut.s0
          ) - cut.after_3 * cut.s0
        )
      )
    )
  END AS shape_3,
  CASE
    WHEN (
      (
        cut.s1 * (
          cut.rate_4 * cut.s1 * (
            3 - 2 * cut.s1
          ) + (
            1 - cut.s1
          ) * (
            cut.before_4 * (
              1 - cut.s1
            ) - cut.after_4 * cut.s1
          )
        )
      ) - (
        cut.s0 * (
          cut.rate_4 * cut.s0 * (
            3 - 2 * cut.s0
          ) + (
            1 - cut.s0
          ) * (
            cut.before_4 * (
              1 - cut.s0
            ) - cut.after_4 * cut.s0
          )
        )
      )
    ) < 0
    THEN 0
    ELSE (
      cut.s1 * (
        cut.rate_4 * cut.s1 * (
          3 - 2 * cut.s1
        ) + (
          1 - cut.s1
        ) * (
          cut.before_4 * (
            1 - cut.s1
          ) - cut.after_4 * cut.s1
        )
      )
    ) - (
      cut.s0 * (
        cut.rate_4 * cut.s0 * (
          3 - 2 * cut.s0
        ) + (
          1 - cut.s0
        ) * (
          cut.before_4 * (
            1 - cut.s0
          ) - cut.after_4 * cut.s0
        )
      )
    )
  END AS shape_4,
  CASE
    WHEN (
      (
        cut.s1 * (
          cut.rate_5 * cut.s1 * (
            3 - 2 * cut.s1
          ) + (
            1 - cut.s1
          ) * (
            cut.before_5 * (
              1 - cut.s1
            ) - cut.after_5 * cut.s1
          )
        )
      ) - (
        cut.s0 * (
          cut.rate_5 * cut.s0 * (
            3 - 2 * cut.s0
          ) + (
            1 - cut.s0
          ) * (
            cut.before_5 * (
              1 - cut.s0
            ) - cut.after_5 * cut.s0
          )
        )
      )
    ) < 0
    THEN 0
    ELSE (
      cut.s1 * (
        cut.rate_5 * cut.s1 * (
          3 - 2 * cut.s1
        ) + (
          1 - cut.s1
        ) * (
          cut.before_5 * (
            1 - cut.s1
          ) - cut.after_5 * cut.s1
        )
      )
    ) - (
      cut.s0 * (
        cut.rate_5 * cut.s0 * (
          3 - 2 * cut.s0
        ) + (
          1 - cut.s0
        ) * (
          cut.before_5 * (
            1 - cut.s0
          ) - cut.after_5 * cut.s0
        )
      )
    )
  END AS shape_5,
  CASE
    WHEN (
      (
        cut.s1 * (
          cut.rate_6 * cut.s1 * (
            3 - 2 * cut.s1
          ) + (
            1 - cut.s1
          ) * (
            cut.before_6 * (
              1 - cut.s1
            ) - cut.after_6 * cut.s1
          )
        )
      ) - (
        cut.s0 * (
          cut.rate_6 * cut.s0 * (
            3 - 2 * cut.s0
          ) + (
            1 - cut.s0
          ) * (
            cut.before_6 * (
              1 - cut.s0
            ) - cut.after_6 * cut.s0
          )
        )
      )
    ) < 0
    THEN 0
    ELSE (
      cut.s1 * (
        cut.rate_6 * cut.s1 * (
          3 - 2 * cut.s1
        ) + (
          1 - cut.s1
        ) * (
          cut.before_6 * (
            1 - cut.s1
          ) - cut.after_6 * cut.s1
        )
      )
    ) - (
      cut.s0 * (
        cut.rate_6 * cut.s0 * (
          3 - 2 * cut.s0
        ) + (
          1 - cut.s0
        ) * (
          cut.before_6 * (
            1 - cut.s0
          ) - cut.after_6 * cut.s0
        )
      )
    )
  END AS shape_6,
  CASE
    WHEN (
      (
        cut.s1 * (
          cut.rate_7 * cut.s1 * (
            3 - 2 * cut.s1
          ) + (
            1 - cut.s1
          ) * (
            cut.before_7 * (
              1 - cut.s1
            ) - cut.after_7 * cut.s1
          )
        )
      ) - (
        cut.s0 * (
          cut.rate_7 * cut.s0 * (
            3 - 2 * cut.s0
          ) + (
            1 - cut.s0
          ) * (
            cut.before_7 * (
              1 - cut.s0
            ) - cut.after_7 * cut.s0
          )
        )
      )
    ) < 0
    THEN 0
    ELSE (
      cut.s1 * (
        cut.rate_7 * cut.s1 * (
          3 - 2 * cut.s1
        ) + (
          1 - cut.s1
        ) * (
          cut.before_7 * (
            1 - cut.s1
          ) - cut.after_7 * cut.s1
        )
      )
    ) - (
      cut.s0 * (
        cut.rate_7 * cut.s0 * (
          3 - 2 * cut.s0
        ) + (
          1 - cut.s0
        ) * (
          cut.before_7 * (
            1 - cut.s0
          ) - cut.after_7 * cut.s0
        )
      )
    )
  END AS shape_7,
  CASE
    WHEN (
      (
        cut.s1 * (
          cut.rate_8 * cut.s1 * (
            3 - 2 * cut.s1
          ) + (
            1 - cut.s1
          ) * (
            cut.before_8 * (
              1 - cut.s1
            ) - cut.after_8 * cut.s1
          )
        )
      ) - (
        cut.s0 * (
          cut.rate_8 * cut.s0 * (
            3 - 2 * cut.s0
          ) + (
            1 - cut.s0
          ) * (
            cut.before_8 * (
              1 - cut.s0
            ) - cut.after_8 * cut.s0
          )
        )
      )
    ) < 0
    THEN 0
    ELSE (
      cut.s1 * (
        cut.rate_8 * cut.s1 * (
          3 - 2 * cut.s1
        ) + (
          1 - cut.s1
        ) * (
          cut.before_8 * (
            1 - cut.s1
          ) - cut.after_8 * cut.s1
        )
      )
    ) - (
      cut.s0 * (
        cut.rate_8 * cut.s0 * (
          3 - 2 * cut.s0
        ) + (
          1 - cut.s0
        ) * (
          cut.before_8 * (
            1 - cut.s0
          ) - cut.after_8 * cut.s0
        )
      )
    )
  END AS shape_8
FROM tfr__split_cells__cut AS cut
FULL JOIN tfr__women_by_single_age AS given
  ON cut.stratum = given.stratum AND cut.year = given.year AND cut.single_age = given.age
WHERE
  num_nulls(cut.stratum) = 0
{%- endmacro %}
{% macro _postgres_split_cells__scaled(call) -%}
SELECT
  *,
  births_1 * COALESCE(
    CAST(shape_1 * women AS DOUBLE PRECISION) / NULLIF((
      SUM(shape_1 * women) OVER (PARTITION BY stratum, year, part, age)
    ), 0),
    0
  ) AS split_1,
  births_2 * COALESCE(
    CAST(shape_2 * women AS DOUBLE PRECISION) / NULLIF((
      SUM(shape_2 * women) OVER (PARTITION BY stratum, year, part, age)
    ), 0),
    0
  ) AS split_2,
  births_3 * COALESCE(
    CAST(shape_3 * women AS DOUBLE PRECISION) / NULLIF((
      SUM(shape_3 * women) OVER (PARTITION BY stratum, year, part, age)
    ), 0),
    0
  ) AS split_3,
  births_4 * COALESCE(
    CAST(shape_4 * women AS DOUBLE PRECISION) / NULLIF((
      SUM(shape_4 * women) OVER (PARTITION BY stratum, year, part, age)
    ), 0),
    0
  ) AS split_4,
  births_5 * COALESCE(
    CAST(shape_5 * women AS DOUBLE PRECISION) / NULLIF((
      SUM(shape_5 * women) OVER (PARTITION BY stratum, year, part, age)
    ), 0),
    0
  ) AS split_5,
  births_6 * COALESCE(
    CAST(shape_6 * women AS DOUBLE PRECISION) / NULLIF((
      SUM(shape_6 * women) OVER (PARTITION BY stratum, year, part, age)
    ), 0),
    0
  ) AS split_6,
  births_7 * COALESCE(
    CAST(shape_7 * women AS DOUBLE PRECISION) / NULLIF((
      SUM(shape_7 * women) OVER (PARTITION BY stratum, year, part, age)
    ), 0),
    0
  ) AS split_7,
  births_8 * COALESCE(
    CAST(shape_8 * women AS DOUBLE PRECISION) / NULLIF((
      SUM(shape_8 * women) OVER (PARTITION BY stratum, year, part, age)
    ), 0),
    0
  ) AS split_8
FROM tfr__split_cells__shaped AS shaped
{%- endmacro %}
{% macro _postgres_split_cells__cumulated(call) -%}
SELECT
  *,
  (
    SUM(COALESCE(CASE WHEN women > 0 THEN CAST(split_1 AS DOUBLE PRECISION) / NULLIF(women, 0) END, 0 * split_1)) OVER (PARTITION BY stratum, year, part ORDER BY single_age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
  ) - CAST(COALESCE(CASE WHEN women > 0 THEN CAST(split_1 AS DOUBLE PRECISION) / NULLIF(women, 0) END, 0 * split_1) AS DOUBLE PRECISION) / 2 AS reached_1,
  (
    SUM(COALESCE(CASE WHEN women > 0 THEN CAST(split_2 AS DOUBLE PRECISION) / NULLIF(women, 0) END, 0 * split_2)) OVER (PARTITION BY stratum, year, part ORDER BY single_age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
  ) - CAST(COALESCE(CASE WHEN women > 0 THEN CAST(split_2 AS DOUBLE PRECISION) / NULLIF(women, 0) END, 0 * split_2) AS DOUBLE PRECISION) / 2 AS reached_2,
  (
    SUM(COALESCE(CASE WHEN women > 0 THEN CAST(split_3 AS DOUBLE PRECISION) / NULLIF(women, 0) END, 0 * split_3)) OVER (PARTITION BY stratum, year, part ORDER BY single_age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
  ) - CAST(COALESCE(CASE WHEN women > 0 THEN CAST(split_3 AS DOUBLE PRECISION) / NULLIF(women, 0) END, 0 * split_3) AS DOUBLE PRECISION) / 2 AS reached_3,
  (
    SUM(COALESCE(CASE WHEN women > 0 THEN CAST(split_4 AS DOUBLE PRECISION) / NULLIF(women, 0) END, 0 * split_4)) OVER (PARTITION BY stratum, year, part ORDER BY single_age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
  ) - CAST(COALESCE(CASE WHEN women > 0 THEN CAST(split_4 AS DOUBLE PRECISION) / NULLIF(women, 0) END, 0 * split_4) AS DOUBLE PRECISION) / 2 AS reached_4,
  (
    SUM(COALESCE(CASE WHEN women > 0 THEN CAST(split_5 AS DOUBLE PRECISION) / NULLIF(women, 0) END, 0 * split_5)) OVER (PARTITION BY stratum, year, part ORDER BY single_age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
  ) - CAST(COALESCE(CASE WHEN women > 0 THEN CAST(split_5 AS DOUBLE PRECISION) / NULLIF(women, 0) END, 0 * split_5) AS DOUBLE PRECISION) / 2 AS reached_5,
  (
    SUM(COALESCE(CASE WHEN women > 0 THEN CAST(split_6 AS DOUBLE PRECISION) / NULLIF(women, 0) END, 0 * split_6)) OVER (PARTITION BY stratum, year, part ORDER BY single_age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
  ) - CAST(COALESCE(CASE WHEN women > 0 THEN CAST(split_6 AS DOUBLE PRECISION) / NULLIF(women, 0) END, 0 * split_6) AS DOUBLE PRECISION) / 2 AS reached_6,
  (
    SUM(COALESCE(CASE WHEN women > 0 THEN CAST(split_7 AS DOUBLE PRECISION) / NULLIF(women, 0) END, 0 * split_7)) OVER (PARTITION BY stratum, year, part ORDER BY single_age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
  ) - CAST(COALESCE(CASE WHEN women > 0 THEN CAST(split_7 AS DOUBLE PRECISION) / NULLIF(women, 0) END, 0 * split_7) AS DOUBLE PRECISION) / 2 AS reached_7,
  (
    SUM(COALESCE(CASE WHEN women > 0 THEN CAST(split_8 AS DOUBLE PRECISION) / NULLIF(women, 0) END, 0 * split_8)) OVER (PARTITION BY stratum, year, part ORDER BY single_age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
  ) - CAST(COALESCE(CASE WHEN women > 0 THEN CAST(split_8 AS DOUBLE PRECISION) / NULLIF(women, 0) END, 0 * split_8) AS DOUBLE PRECISION) / 2 AS reached_8
FROM tfr__split_cells__scaled AS scaled
{%- endmacro %}
{% macro _postgres_split_cells__shared_out(call) -%}
SELECT
  *,
  grouped_1 * COALESCE(
    CAST(reached_1 * (
      SUM(women) OVER one_group
    ) AS DOUBLE PRECISION) / NULLIF((
      SUM(reached_1 * women) OVER one_group
    ), 0),
    1
  ) AS share_1,
  grouped_2 * COALESCE(
    CAST(reached_2 * (
      SUM(women) OVER one_group
    ) AS DOUBLE PRECISION) / NULLIF((
      SUM(reached_2 * women) OVER one_group
    ), 0),
    1
  ) AS share_2,
  grouped_3 * COALESCE(
    CAST(reached_3 * (
      SUM(women) OVER one_group
    ) AS DOUBLE PRECISION) / NULLIF((
      SUM(reached_3 * women) OVER one_group
    ), 0),
    1
  ) AS share_3,
  grouped_4 * COALESCE(
    CAST(reached_4 * (
      SUM(women) OVER one_group
    ) AS DOUBLE PRECISION) / NULLIF((
      SUM(reached_4 * women) OVER one_group
    ), 0),
    1
  ) AS share_4,
  grouped_5 * COALESCE(
    CAST(reached_5 * (
      SUM(women) OVER one_group
    ) AS DOUBLE PRECISION) / NULLIF((
      SUM(reached_5 * women) OVER one_group
    ), 0),
    1
  ) AS share_5,
  grouped_6 * COALESCE(
    CAST(reached_6 * (
      SUM(women) OVER one_group
    ) AS DOUBLE PRECISION) / NULLIF((
      SUM(reached_6 * women) OVER one_group
    ), 0),
    1
  ) AS share_6,
  grouped_7 * COALESCE(
    CAST(reached_7 * (
      SUM(women) OVER one_group
    ) AS DOUBLE PRECISION) / NULLIF((
      SUM(reached_7 * women) OVER one_group
    ), 0),
    1
  ) AS share_7,
  grouped_8 * COALESCE(
    CAST(reached_8 * (
      SUM(women) OVER one_group
    ) AS DOUBLE PRECISION) / NULLIF((
      SUM(reached_8 * women) OVER one_group
    ), 0),
    1
  ) AS share_8
FROM tfr__split_cells__cumulated AS cumulated
WINDOW one_group AS (PARTITION BY stratum, year, part, counted_from)
{%- endmacro %}
{% macro _postgres_split_cells__applied(call) -%}
SELECT
  stratum,
  year,
  part,
  single_age AS age,
  (CAST(age_width AS INTEGER) / CAST(pieces AS INTEGER)) AS age_width,
  ROW_NUMBER() OVER (PARTITION BY stratum, year, part ORDER BY single_age ASC) AS position,
  pool,
  duration,
  open_order,
  has_rate,
  is_doubted,
  can_split AS has_single_ages,
  women AS exposure,
  CASE
    WHEN has_own_women AND NOT cohort_size IS NULL
    THEN CAST(CAST(women AS DOUBLE PRECISION) / NULLIF(duration, 0) AS DOUBLE PRECISION) / NULLIF((
      (CAST(age_width AS INTEGER) / CAST(pieces AS INTEGER))
    ), 0)
  END AS cohort_size,
  split_1 AS births_1,
  split_2 AS births_2,
  split_3 AS births_3,
  split_4 AS births_4,
  split_5 AS births_5,
  split_6 AS births_6,
  split_7 AS births_7,
  split_8 AS births_8,
  CASE
    WHEN NOT share_1 IS NULL
    THEN LEAST(
      1,
      LEAST(
        share_1,
        CASE WHEN FALSE THEN share_2 END,
        CASE WHEN FALSE THEN share_3 END,
        CASE WHEN FALSE THEN share_4 END,
        CASE WHEN FALSE THEN share_5 END,
        CASE WHEN FALSE THEN share_6 END,
        CASE WHEN FALSE THEN share_7 END,
        CASE WHEN FALSE THEN share_8 END
      )
    )
  END AS counted_1,
  CASE
    WHEN NOT share_2 IS NULL
    THEN LEAST(
      1,
      LEAST(
        share_1,
        share_2,
        CASE WHEN FALSE THEN share_3 END,
        CASE WHEN FALSE THEN share_4 END,
        CASE WHEN FALSE THEN share_5 END,
        CASE WHEN FALSE THEN share_6 END,
        CASE WHEN FALSE THEN share_7 END,
        CASE WHEN FALSE THEN share_8 END
      )
    )
  END AS counted_2,
  CASE
    WHEN NOT share_3 IS NULL
    THEN LEAST(
      1,
      LEAST(
        share_1,
        share_2,
        share_3,
        CASE WHEN FALSE THEN share_4 END,
        CASE WHEN FALSE THEN share_5 END,
        CASE WHEN FALSE THEN share_6 END,
        CASE WHEN FALSE THEN share_7 END,
        CASE WHEN FALSE THEN share_8 END
      )
    )
  END AS counted_3,
  CASE
    WHEN NOT share_4 IS NULL
    THEN LEAST(
      1,
      LEAST(
        share_1,
        share_2,
        share_3,
        share_4,
        CASE WHEN FALSE THEN share_5 END,
        CASE WHEN FALSE THEN share_6 END,
        CASE WHEN FALSE THEN share_7 END,
        CASE WHEN FALSE THEN share_8 END
      )
    )
  END AS counted_4,
  CASE
    WHEN NOT share_5 IS NULL
    THEN LEAST(
      1,
      LEAST(
        share_1,
        share_2,
        share_3,
        share_4,
        share_5,
        CASE WHEN FALSE THEN share_6 END,
        CASE WHEN FALSE THEN share_7 END,
        CASE WHEN FALSE THEN share_8 END
      )
    )
  END AS counted_5,
  CASE
    WHEN NOT share_6 IS NULL
    THEN LEAST(
      1,
      LEAST(share_1, share_2, share_3, share_4, share_5, share_6, CASE WHEN FALSE THEN share_7 END, CASE WHEN FALSE THEN share_8 END)
    )
  END AS counted_6,
  CASE
    WHEN NOT share_7 IS NULL
    THEN LEAST(1, LEAST(share_1, share_2, share_3, share_4, share_5, share_6, share_7, CASE WHEN FALSE THEN share_8 END))
  END AS counted_7,
  CASE
    WHEN NOT share_8 IS NULL
    THEN LEAST(1, LEAST(share_1, share_2, share_3, share_4, share_5, share_6, share_7, share_8))
  END AS counted_8
FROM tfr__split_cells__shared_out AS shared_out
{%- endmacro %}
{% macro _postgres_split_cells__rated_v2(call) -%}
SELECT
  *,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_1 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_1) AS rate_1,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_2 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_2) AS rate_2,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_3 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_3) AS rate_3,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_4 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_4) AS rate_4,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_5 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_5) AS rate_5,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_6 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_6) AS rate_6,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_7 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_7) AS rate_7,
  COALESCE(CASE WHEN exposure > 0 THEN CAST(births_8 AS DOUBLE PRECISION) / NULLIF(exposure, 0) END, 0 * births_8) AS rate_8,
  has_single_ages
  OR (
    (
      MAX(age_width) OVER one_period
    ) <= 6
    AND (
      SUM(age_width) OVER one_period
    ) = (
      MAX(age + age_width) OVER one_period
    ) - (
      MIN(age) OVER one_period
    )
  ) AS can_split
FROM tfr__cells AS unrolled_cells
WHERE
  NOT age IS NULL
WINDOW one_period AS (PARTITION BY stratum, year, part)
{%- endmacro %}
