{% macro _duckdb_hazards_by_order__by_order(call) -%}
SELECT
  hazards.stratum,
  hazards.year,
  hazards.part,
  hazards.age,
  numbers.n AS birth_order,
  numbers.n < hazards.open_order AS has_hazards,
  hazards.has_rate,
  hazards.has_rate AND (
    hazards.is_known OR (
      hazards.age > 44 AND hazards.age_width = 1
    )
  ) AS has_risk,
  CASE numbers.n
    WHEN 1
    THEN hazards.incidence_1
    WHEN 2
    THEN hazards.incidence_2
    WHEN 3
    THEN hazards.incidence_3
    WHEN 4
    THEN hazards.incidence_4
    WHEN 5
    THEN hazards.incidence_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN hazards.incidence_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN hazards.incidence_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN hazards.incidence_8 ELSE NULL END
  END / hazards.age_width AS rate,
  CASE
    WHEN {{ call.sql.implicit }} AND hazards.has_rate
    THEN CASE numbers.n
      WHEN 1
      THEN hazards.incidence_1
      WHEN 2
      THEN hazards.incidence_2
      WHEN 3
      THEN hazards.incidence_3
      WHEN 4
      THEN hazards.incidence_4
      WHEN 5
      THEN hazards.incidence_5
      WHEN 6
      THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN hazards.incidence_6 ELSE NULL END
      WHEN 7
      THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN hazards.incidence_7 ELSE NULL END
      WHEN 8
      THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN hazards.incidence_8 ELSE NULL END
    END
  END AS incidence,
  CASE numbers.n
    WHEN 1
    THEN hazards.share_below_1
    WHEN 2
    THEN hazards.share_below_2
    WHEN 3
    THEN hazards.share_below_3
    WHEN 4
    THEN hazards.share_below_4
    WHEN 5
    THEN hazards.share_below_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN hazards.share_below_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN hazards.share_below_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN hazards.share_below_8 ELSE NULL END
  END AS share_below,
  CASE numbers.n
    WHEN 1
    THEN hazards.share_at_1
    WHEN 2
    THEN hazards.share_at_2
    WHEN 3
    THEN hazards.share_at_3
    WHEN 4
    THEN hazards.share_at_4
    WHEN 5
    THEN hazards.share_at_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN hazards.share_at_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN hazards.share_at_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN hazards.share_at_8 ELSE NULL END
  END AS share_at,
  CASE numbers.n
    WHEN 1
    THEN hazards.hazard_n_1
    WHEN 2
    THEN hazards.hazard_n_2
    WHEN 3
    THEN hazards.hazard_n_3
    WHEN 4
    THEN hazards.hazard_n_4
    WHEN 5
    THEN hazards.hazard_n_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN hazards.hazard_n_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN hazards.hazard_n_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN hazards.hazard_n_8 ELSE NULL END
  END AS hazard_n,
  CASE numbers.n
    WHEN 1
    THEN hazards.hazard_r_1
    WHEN 2
    THEN hazards.hazard_r_2
    WHEN 3
    THEN hazards.hazard_r_3
    WHEN 4
    THEN hazards.hazard_r_4
    WHEN 5
    THEN hazards.hazard_r_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN hazards.hazard_r_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN hazards.hazard_r_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN hazards.hazard_r_8 ELSE NULL END
  END AS hazard_r,
  CASE numbers.n
    WHEN 1
    THEN hazards.intensity_1
    WHEN 2
    THEN hazards.intensity_2
    WHEN 3
    THEN hazards.intensity_3
    WHEN 4
    THEN hazards.intensity_4
    WHEN 5
    THEN hazards.intensity_5
    WHEN 6
    THEN CASE WHEN {{ call.sql.top_order }} >= 6 THEN hazards.intensity_6 ELSE NULL END
    WHEN 7
    THEN CASE WHEN {{ call.sql.top_order }} >= 7 THEN hazards.intensity_7 ELSE NULL END
    WHEN 8
    THEN CASE WHEN {{ call.sql.top_order }} >= 8 THEN hazards.intensity_8 ELSE NULL END
  END AS intensity,
  CASE
    WHEN hazards.is_assumed
    THEN '<<assumed_history>>'
    WHEN hazards.is_known OR NOT hazards.has_rate
    THEN NULL
    WHEN hazards.age_width > 1
    THEN '<<grouped_hazards>>'
    WHEN hazards.age > 44
    THEN '<<old_age_of_unknown_parity>>'
    ELSE '<<age_of_unknown_parity>>'
  END AS findings
FROM tfr__hazards AS hazards
CROSS JOIN tfr__numbers AS numbers
WHERE
  numbers.n BETWEEN 1 AND hazards.open_order
{%- endmacro %}
{% macro _duckdb_hazards_by_order__implied(call) -%}
SELECT
  *,
  CASE
    WHEN {{ call.sql.implicit }}
    AND has_hazards
    AND (
      SUM(CASE WHEN incidence IS NULL THEN 1 ELSE 0 END) OVER (PARTITION BY stratum, year, part, birth_order ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
    ) = 0
    THEN SUM(incidence) OVER (PARTITION BY stratum, year, part, birth_order ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
  END AS cumulated
FROM tfr__hazards_by_order__by_order AS by_order
{%- endmacro %}
{% macro _duckdb_hazards_by_order(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  birth_order,
  CASE WHEN has_rate THEN rate END AS rate,
  CASE WHEN has_rate THEN share_below END AS share_below,
  CASE WHEN has_rate THEN share_at END AS share_at,
  CASE WHEN has_risk AND has_hazards THEN hazard_n END AS hazard_n,
  CASE WHEN has_risk AND has_hazards THEN hazard_r END AS hazard_r,
  CASE WHEN has_risk THEN intensity END AS intensity,
  CASE
    WHEN (
      SUM(CASE WHEN CASE WHEN has_risk AND has_hazards THEN hazard_n END + age IS NULL THEN 1 ELSE 0 END) OVER (PARTITION BY stratum, year, part, birth_order ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
    ) = 0
    THEN CASE
      WHEN (
        SUM((
          LN(GREATEST(1 - CAST(CASE WHEN has_risk AND has_hazards THEN hazard_n END AS DOUBLE), 1e-300))
        )) OVER (PARTITION BY stratum, year, part, birth_order ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
      ) < -600
      THEN 0
      ELSE EXP(
        GREATEST(
          (
            SUM((
              LN(GREATEST(1 - CAST(CASE WHEN has_risk AND has_hazards THEN hazard_n END AS DOUBLE), 1e-300))
            )) OVER (PARTITION BY stratum, year, part, birth_order ORDER BY age ASC ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)
          ),
          -600
        )
      )
    END
  END AS survival,
  CASE
    WHEN cumulated <= 1
    THEN CASE
      WHEN (
        1 - cumulated + incidence
      ) <= 1e-12
      THEN 0 * incidence
      WHEN incidence >= (
        1 - cumulated + incidence
      )
      THEN 1
      ELSE CAST(incidence AS DOUBLE) / (
        1 - cumulated + incidence
      )
    END
  END AS hazard_implicit,
  NULLIF(CONCAT_WS('', findings, CASE WHEN cumulated > 1 THEN '<<no_implicit_hazard>>' END), '') AS findings
FROM tfr__hazards_by_order__implied AS implied
{%- endmacro %}
