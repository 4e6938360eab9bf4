-- The years that may be compared, or the first years of such pools.
SELECT DISTINCT pool FROM calendar
