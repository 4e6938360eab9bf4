-- Whether order i lies below the open one. The first test is constant, and spares work on the highest order.
CREATE MACRO is_closed(order_number) AS
order_number < most_orders() AND order_number < open_order;

-- Births over the share at risk: 0 where nobody is at risk, and at most 1.
CREATE MACRO hazard(born, at_risk) AS
CASE WHEN at_risk <= 1e-12 THEN 0 * born WHEN born >= at_risk THEN 1 ELSE born / at_risk END;

-- The share that a hazard leaves. `leak` keeps it above 0, so that it has a logarithm.
CREATE MACRO staying(leaving, leak) AS
greatest(1 - leaving, leak);

-- Survival to a later order is divided by, so a hazard of 1 leaks a millionth there.
CREATE MACRO leak_at(order_number) AS
CASE WHEN order_number = 1 THEN 1e-30 ELSE 1e-6 END;

-- A product from the sum of its logarithms, kept clear of underflow.
CREATE MACRO product_from(log_sum) AS
exp(greatest(coalesce(log_sum, 0), -600));

-- A sum over the younger ages of the same period.
CREATE MACRO sum_younger(term) AS
sum(term) OVER (PARTITION BY stratum, year, part ORDER BY age ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING);

-- The women who reach an age at one parity. This is the closed form of l(x+1) = l(x) stay(x) + inflow(x),
-- with S(x) the product of `stay` below x: l(x) = S(x) times the sum over z < x of inflow(z) / S(z+1).
-- Everyone starts childless.
CREATE MACRO reaching(order_number, survived, stay, inflow) AS
survived * CASE WHEN order_number = 1 THEN 1 ELSE coalesce(sum_younger(inflow / (survived * stay)), 0) END;

-- The share with a birth before an age. A counted share is that at mid-age, which has half the age's births.
CREATE MACRO seed(known_from, known, born) AS
CASE WHEN known_from <> 'counted' THEN known WHEN known < born / 2 THEN 0 ELSE known - born / 2 END;
