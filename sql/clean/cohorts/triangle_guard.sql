-- What is wrong with the triangles or the forecast.
SELECT
    CASE
        WHEN $forecast NOT IN ('trend', 'frozen') THEN finding('bad_forecast')
        ELSE min(CASE WHEN has_triangles THEN error_finding END)
    END AS error_finding
FROM triangle_sums
