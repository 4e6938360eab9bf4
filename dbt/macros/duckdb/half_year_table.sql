{% macro _duckdb_half_year_table(call) -%}
WITH RECURSIVE tfr__walk AS (
  SELECT
    stratum,
    year,
    part,
    age,
    0 AS steps,
    CAST(NULL AS DOUBLE) AS at_risk_1,
    CAST(NULL AS DOUBLE) AS at_risk_2,
    CAST(NULL AS DOUBLE) AS at_risk_3,
    CAST(NULL AS DOUBLE) AS at_risk_4,
    CAST(NULL AS DOUBLE) AS at_risk_5,
    CAST(NULL AS DOUBLE) AS at_risk_6,
    CAST(NULL AS DOUBLE) AS at_risk_7,
    CAST(NULL AS DOUBLE) AS at_risk_8,
    CAST(NULL AS DOUBLE) AS births_1,
    CAST(NULL AS DOUBLE) AS births_2,
    CAST(NULL AS DOUBLE) AS births_3,
    CAST(NULL AS DOUBLE) AS births_4,
    CAST(NULL AS DOUBLE) AS births_5,
    CAST(NULL AS DOUBLE) AS births_6,
    CAST(NULL AS DOUBLE) AS births_7,
    CAST(NULL AS DOUBLE) AS births_8,
    CAST(1 AS DOUBLE) AS next_women_1,
    CAST(0 AS DOUBLE) AS next_women_2,
    CAST(0 AS DOUBLE) AS next_women_3,
    CAST(0 AS DOUBLE) AS next_women_4,
    CAST(0 AS DOUBLE) AS next_women_5,
    CAST(0 AS DOUBLE) AS next_women_6,
    CAST(0 AS DOUBLE) AS next_women_7,
    CAST(0 AS DOUBLE) AS next_women_8
  FROM tfr__life_inputs AS ahead
  WHERE
    position = 1
  UNION ALL
  SELECT
    stratum,
    year,
    part,
    age,
    steps + 1 AS steps,
    women_1 + 0 / 2 AS at_risk_1,
    women_2 + (
      (
        women_1 + 0 / 2
      ) * hazard_r_1
    ) / 2 AS at_risk_2,
    women_3 + (
      (
        women_2 + (
          (
            women_1 + 0 / 2
          ) * hazard_r_1
        ) / 2
      ) * hazard_r_2
    ) / 2 AS at_risk_3,
    women_4 + (
      (
        women_3 + (
          (
            women_2 + (
              (
                women_1 + 0 / 2
              ) * hazard_r_1
            ) / 2
          ) * hazard_r_2
        ) / 2
      ) * hazard_r_3
    ) / 2 AS at_risk_4,
    women_5 + (
      (
        women_4 + (
          (
            women_3 + (
              (
                women_2 + (
                  (
                    women_1 + 0 / 2
                  ) * hazard_r_1
                ) / 2
              ) * hazard_r_2
            ) / 2
          ) * hazard_r_3
        ) / 2
      ) * hazard_r_4
    ) / 2 AS at_risk_5,
    women_6 + (
      (
        women_5 + (
          (
            women_4 + (
              (
                women_3 + (
                  (
                    women_2 + (
                      (
                        women_1 + 0 / 2
                      ) * hazard_r_1
                    ) / 2
                  ) * hazard_r_2
                ) / 2
              ) * hazard_r_3
            ) / 2
          ) * hazard_r_4
        ) / 2
      ) * hazard_r_5
    ) / 2 AS at_risk_6,
    women_7 + (
      (
        women_6 + (
          (
            women_5 + (
              (
                women_4 + (
                  (
                    women_3 + (
                      (
                        women_2 + (
                          (
                            women_1 + 0 / 2
                          ) * hazard_r_1
                        ) / 2
                      ) * hazard_r_2
                    ) / 2
                  ) * hazard_r_3
                ) / 2
              ) * hazard_r_4
            ) / 2
          ) * hazard_r_5
        ) / 2
      ) * hazard_r_6
    ) / 2 AS at_risk_7,
    women_8 + (
      (
        women_7 + (
          (
            women_6 + (
              (
                women_5 + (
                  (
                    women_4 + (
                      (
                        women_3 + (
                          (
                            women_2 + (
                              (
                                women_1 + 0 / 2
                              ) * hazard_r_1
                            ) / 2
                          ) * hazard_r_2
                        ) / 2
                      ) * hazard_r_3
                    ) / 2
                  ) * hazard_r_4
                ) / 2
              ) * hazard_r_5
            ) / 2
          ) * hazard_r_6
        ) / 2
      ) * hazard_r_7
    ) / 2 AS at_risk_8,
    (
      women_1 + 0 / 2
    ) * hazard_r_1 AS births_1,
    (
      women_2 + (
        (
          women_1 + 0 / 2
        ) * hazard_r_1
      ) / 2
    ) * hazard_r_2 AS births_2,
    (
      women_3 + (
        (
          women_2 + (
            (
              women_1 + 0 / 2
            ) * hazard_r_1
          ) / 2
        ) * hazard_r_2
      ) / 2
    ) * hazard_r_3 AS births_3,
    (
      women_4 + (
        (
          women_3 + (
            (
              women_2 + (
                (
                  women_1 + 0 / 2
                ) * hazard_r_1
              ) / 2
            ) * hazard_r_2
          ) / 2
        ) * hazard_r_3
      ) / 2
    ) * hazard_r_4 AS births_4,
    (
      women_5 + (
        (
          women_4 + (
            (
              women_3 + (
                (
                  women_2 + (
                    (
                      women_1 + 0 / 2
                    ) * hazard_r_1
                  ) / 2
                ) * hazard_r_2
              ) / 2
            ) * hazard_r_3
          ) / 2
        ) * hazard_r_4
      ) / 2
    ) * hazard_r_5 AS births_5,
    (
      women_6 + (
        (
          women_5 + (
            (
              women_4 + (
                (
                  women_3 + (
                    (
                      women_2 + (
                        (
                          women_1 + 0 / 2
                        ) * hazard_r_1
                      ) / 2
                    ) * hazard_r_2
                  ) / 2
                ) * hazard_r_3
              ) / 2
            ) * hazard_r_4
          ) / 2
        ) * hazard_r_5
      ) / 2
    ) * hazard_r_6 AS births_6,
    (
      women_7 + (
        (
          women_6 + (
            (
              women_5 + (
                (
                  women_4 + (
                    (
                      women_3 + (
                        (
                          women_2 + (
                            (
                              women_1 + 0 / 2
                            ) * hazard_r_1
                          ) / 2
                        ) * hazard_r_2
                      ) / 2
                    ) * hazard_r_3
                  ) / 2
                ) * hazard_r_4
              ) / 2
            ) * hazard_r_5
          ) / 2
        ) * hazard_r_6
      ) / 2
    ) * hazard_r_7 AS births_7,
    (
      women_8 + (
        (
          women_7 + (
            (
              women_6 + (
                (
                  women_5 + (
                    (
                      women_4 + (
                        (
                          women_3 + (
                            (
                              women_2 + (
                                (
                                  women_1 + 0 / 2
                                ) * hazard_r_1
                              ) / 2
                            ) * hazard_r_2
                          ) / 2
                        ) * hazard_r_3
                      ) / 2
                    ) * hazard_r_4
                  ) / 2
                ) * hazard_r_5
              ) / 2
            ) * hazard_r_6
          ) / 2
        ) * hazard_r_7
      ) / 2
    ) * hazard_r_8 AS births_8,
    women_1 + 0 - (
      (
        women_1 + 0 / 2
      ) * hazard_r_1
    ) AS next_women_1,
    women_2 + (
      (
        women_1 + 0 / 2
      ) * hazard_r_1
    ) - (
      (
        women_2 + (
          (
            women_1 + 0 / 2
          ) * hazard_r_1
        ) / 2
      ) * hazard_r_2
    ) AS next_women_2,
    women_3 + (
      (
        women_2 + (
          (
            women_1 + 0 / 2
          ) * hazard_r_1
        ) / 2
      ) * hazard_r_2
    ) - (
      (
        women_3 + (
          (
            women_2 + (
              (
                women_1 + 0 / 2
              ) * hazard_r_1
            ) / 2
          ) * hazard_r_2
        ) / 2
      ) * hazard_r_3
    ) AS next_women_3,
    women_4 + (
      (
        women_3 + (
          (
            women_2 + (
              (
                women_1 + 0 / 2
              ) * hazard_r_1
            ) / 2
          ) * hazard_r_2
        ) / 2
      ) * hazard_r_3
    ) - (
      (
        women_4 + (
          (
            women_3 + (
              (
                women_2 + (
                  (
                    women_1 + 0 / 2
                  ) * hazard_r_1
                ) / 2
              ) * hazard_r_2
            ) / 2
          ) * hazard_r_3
        ) / 2
      ) * hazard_r_4
    ) AS next_women_4,
    women_5 + (
      (
        women_4 + (
          (
            women_3 + (
              (
                women_2 + (
                  (
                    women_1 + 0 / 2
                  ) * hazard_r_1
                ) / 2
              ) * hazard_r_2
            ) / 2
          ) * hazard_r_3
        ) / 2
      ) * hazard_r_4
    ) - (
      (
        women_5 + (
          (
            women_4 + (
              (
                women_3 + (
                  (
                    women_2 + (
                      (
                        women_1 + 0 / 2
                      ) * hazard_r_1
                    ) / 2
                  ) * hazard_r_2
                ) / 2
              ) * hazard_r_3
            ) / 2
          ) * hazard_r_4
        ) / 2
      ) * hazard_r_5
    ) AS next_women_5,
    women_6 + (
      (
        women_5 + (
          (
            women_4 + (
              (
                women_3 + (
                  (
                    women_2 + (
                      (
                        women_1 + 0 / 2
                      ) * hazard_r_1
                    ) / 2
                  ) * hazard_r_2
                ) / 2
              ) * hazard_r_3
            ) / 2
          ) * hazard_r_4
        ) / 2
      ) * hazard_r_5
    ) - (
      (
        women_6 + (
          (
            women_5 + (
              (
                women_4 + (
                  (
                    women_3 + (
                      (
                        women_2 + (
                          (
                            women_1 + 0 / 2
                          ) * hazard_r_1
                        ) / 2
                      ) * hazard_r_2
                    ) / 2
                  ) * hazard_r_3
                ) / 2
              ) * hazard_r_4
            ) / 2
          ) * hazard_r_5
        ) / 2
      ) * hazard_r_6
    ) AS next_women_6,
    women_7 + (
      (
        women_6 + (
          (
            women_5 + (
              (
                women_4 + (
                  (
                    women_3 + (
                      (
                        women_2 + (
                          (
                            women_1 + 0 / 2
                          ) * hazard_r_1
                        ) / 2
                      ) * hazard_r_2
                    ) / 2
                  ) * hazard_r_3
                ) / 2
              ) * hazard_r_4
            ) / 2
          ) * hazard_r_5
        ) / 2
      ) * hazard_r_6
    ) - (
      (
        women_7 + (
          (
            women_6 + (
              (
                women_5 + (
                  (
                    women_4 + (
                      (
                        women_3 + (
                          (
                            women_2 + (
                              (
                                women_1 + 0 / 2
                              ) * hazard_r_1
                            ) / 2
                          ) * hazard_r_2
                        ) / 2
                      ) * hazard_r_3
                    ) / 2
                  ) * hazard_r_4
                ) / 2
              ) * hazard_r_5
            ) / 2
          ) * hazard_r_6
        ) / 2
      ) * hazard_r_7
    ) AS next_women_7,
    women_8 + (
      (
        women_7 + (
          (
            women_6 + (
              (
                women_5 + (
                  (
                    women_4 + (
                      (
                        women_3 + (
                          (
                            women_2 + (
                              (
                                women_1 + 0 / 2
                              ) * hazard_r_1
                            ) / 2
                          ) * hazard_r_2
                        ) / 2
                      ) * hazard_r_3
                    ) / 2
                  ) * hazard_r_4
                ) / 2
              ) * hazard_r_5
            ) / 2
          ) * hazard_r_6
        ) / 2
      ) * hazard_r_7
    ) - (
      (
        women_8 + (
          (
            women_7 + (
              (
                women_6 + (
                  (
                    women_5 + (
                      (
                        women_4 + (
                          (
                            women_3 + (
                              (
                                women_2 + (
                                  (
                                    women_1 + 0 / 2
                                  ) * hazard_r_1
                                ) / 2
                              ) * hazard_r_2
                            ) / 2
                          ) * hazard_r_3
                        ) / 2
                      ) * hazard_r_4
                    ) / 2
                  ) * hazard_r_5
                ) / 2
              ) * hazard_r_6
            ) / 2
          ) * hazard_r_7
        ) / 2
      ) * hazard_r_8
    ) AS next_women_8
  FROM (
    SELECT
      ahead.*,
      walked.steps,
      walked.next_women_1 AS women_1,
      walked.next_women_2 AS women_2,
      walked.next_women_3 AS women_3,
      walked.next_women_4 AS women_4,
      walked.next_women_5 AS women_5,
      walked.next_women_6 AS women_6,
      walked.next_women_7 AS women_7,
      walked.next_women_8 AS women_8
    FROM tfr__walk AS walked
    INNER JOIN tfr__life_inputs AS ahead
      ON walked.steps + 1 = ahead.position
      AND walked.stratum = ahead.stratum
      AND walked.year = ahead.year
      AND walked.part = ahead.part
  ) AS reached
)
SELECT
  stratum,
  year,
  part,
  age,
  at_risk_1,
  at_risk_2,
  at_risk_3,
  at_risk_4,
  at_risk_5,
  at_risk_6,
  at_risk_7,
  at_risk_8,
  births_1,
  births_2,
  births_3,
  births_4,
  births_5,
  births_6,
  births_7,
  births_8
FROM tfr__walk
WHERE
  steps > 0
{%- endmacro %}
