-- Suzuki's cumulative intensity of first births at which their TFR is lowest, after intensities fall by this factor.
CREATE MACRO tfr_trough_intensity(intensity_factor) AS
CASE WHEN intensity_factor > 0 AND intensity_factor < 1 THEN -ln(intensity_factor) / (1 - intensity_factor) END;

-- Children a woman, when the cumulative intensity of first births has reached M, so that exp(-M) are childless.
CREATE MACRO mean_parity(cumulated) AS
CASE $model
    WHEN 'poisson' THEN cumulated
    WHEN 'geometric' THEN (1 - exp(-cumulated)) * (2 - exp(-cumulated))
    ELSE 1 - exp(-cumulated)
END;
