SELECT region, year, note
FROM {{ ref('indices') }}
WHERE tfr IS NULL
