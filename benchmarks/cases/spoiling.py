"""Wrong figures in 2,000 simulated countries spoiled at random, and false alarms in 2,000 harmless splits."""

from collections import Counter

from benchmarks.frame import Bench

_SEED = 2026


def run(bench: Bench) -> None:
    import tfrsql
    from tests.coverage.spoiling import SMALLEST, batches, outcomes

    counted: dict[str, Counter[str]] = {}
    for batch in batches(bench.scaled(2000), _SEED):
        found = outcomes(batch, lambda births, women: tfrsql.summary(births, women, by=["country"]))
        for case, outcome in zip(batch, found, strict=True):
            counted.setdefault(case.kind, Counter())[outcome] += 1
    for kind, counts in sorted(counted.items()):
        bench.say(f"{kind:<30}" + ", ".join(f"{n} {outcome}" for outcome, n in sorted(counts.items())))
    harmless = counted.pop("harmless")
    spoiled = sum(counted.values(), Counter())
    bench.say(f"The smallest spoiling would move some year's TFR by {SMALLEST:.0%}.")
    bench.target("percent wrong", 100 * spoiled["wrong"] / spoiled.total(), at_most=1)
    bench.target("percent false alarms", 100 - 100 * harmless["right"] / harmless.total(), at_most=1)
