-- Other engines have one way of counting.
SELECT * FROM checked_registry
