-- A row for each birth. A placeholder for a date gives a NULL month.
SELECT
    read_id(given.woman_id) AS woman_id,
    read_month(given.born) AS birth_month
FROM children_table AS given
