-- There is nothing to test without dates of registration.
SELECT CASE WHEN count(*) = 0 THEN finding('needs_registration') END AS error_finding
FROM registrations
