{% macro _postgres_life_inputs(call) -%}
SELECT
  stratum,
  year,
  part,
  age,
  position,
  open_order,
  hazard_r_1,
  hazard_r_2,
  hazard_r_3,
  hazard_r_4,
  hazard_r_5,
  hazard_r_6,
  hazard_r_7,
  hazard_r_8,
  intensity_1,
  intensity_2,
  intensity_3,
  intensity_4,
  intensity_5,
  intensity_6,
  intensity_7,
  intensity_8
FROM tfr__hazards AS hazards
{%- endmacro %}
