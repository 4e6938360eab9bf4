-- The labels that are added together, as no total stands for them. The other tests look at these.
SELECT * FROM label_totals
WHERE NOT has_total AND coalesce(role, '') <> 'within'
