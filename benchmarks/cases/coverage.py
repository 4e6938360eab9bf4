"""How often the 95% intervals hold the true index, in simulated towns of 20,000 women."""

from itertools import product

from benchmarks.frame import Bench, quiet_connection

# With a span of 1, a town of this size has no adjusted total.
TEMPO_SPAN = 3
_TOWNS_AT_ONCE = 4


def run(bench: Bench) -> None:
    import pandas as pd

    from benchmarks.town import MODELS, UNADJUSTED, YEARS, town, trials

    with quiet_connection(memory_limit="2GB") as con:
        for per_order, model in product((False, True), MODELS):
            numbers = range(bench.scaled(16 if per_order else 32))
            batches = (numbers[first : first + _TOWNS_AT_ONCE] for first in numbers[::_TOWNS_AT_ONCE])
            options = {"tempo_span": TEMPO_SPAN, "per_order": per_order, "con": con}
            result = pd.concat(
                trials(pd.concat(town(model, number) for number in batch), **options) for batch in batches
            )
            bench.say(f"{model}, {len(numbers)} towns in {len(YEARS)} years: percent covered")
            for measure, rows in result.groupby("measure", sort=False):
                if per_order:
                    orders = 100 * rows.groupby("birth_order").covers.mean()
                    bench.say(f"{measure}, by order".ljust(30) + "".join(f"{one:>7.1f}" for one in orders))
                else:
                    limits = {"at_least": 92, "at_most": 98} if measure in UNADJUSTED else {}
                    bench.target(str(measure), 100 * rows.covers.mean(), **limits)
                    half_width = (rows.estimate_upper - rows.estimate).median()
                    error = (rows.estimate - rows.truth).mean()
                    bench.say(f"    give or take {half_width:.3f}; mean error {error:+.3f}")
            bench.say(f"Figures with no interval: {100 * result.covers.isna().mean():.1f}%")
