"""How often the 95% intervals hold the true index, in simulated towns of 20,000 women."""

from benchmarks.frame import Bench, quiet_connection

# Cohorts have been followed to age 49 by the first, and the last has its neighbours for tempo.
YEARS = range(2009, 2022)
# With a span of 1, a town of this size has no adjusted total.
TEMPO_SPAN = 3
UNADJUSTED = ("tfr", "mean_age", "patfr", "tfr_suv_n", "tfr_suv_r")
_TOWNS_AT_ONCE = 4


def run(bench: Bench) -> None:
    import pandas as pd

    from benchmarks.town import MODELS, town, trials

    count = bench.scaled(80)
    with quiet_connection(memory_limit="2GB") as con:
        for model in MODELS:
            for per_order, numbers in ((False, range(count)), (True, range(max(count // 2, 1)))):
                batches = (numbers[first : first + _TOWNS_AT_ONCE] for first in numbers[::_TOWNS_AT_ONCE])
                options = {"tempo_span": TEMPO_SPAN, "per_order": per_order, "con": con}
                result = pd.concat(
                    trials(pd.concat(town(model, number) for number in batch), YEARS, **options)
                    for batch in batches
                )
                bench.say(f"{model}, {len(numbers)} towns in {len(YEARS)} years: percent covered")
                for measure, rows in result.groupby("measure", sort=False):
                    covered = 100 * rows.covers.mean()
                    if per_order:
                        orders = 100 * rows.groupby("birth_order").covers.mean()
                        figures = "".join(f"{share:>7.1f}" for share in orders)
                        bench.say(f"{measure}, by order".ljust(30) + figures)
                    elif measure in UNADJUSTED:
                        bench.target(str(measure), covered, at_least=92, at_most=98)
                    else:
                        bench.target(str(measure), covered)
                bias = (result.estimate - result.truth)[result.measure == "patfr"].mean()
                if not per_order:
                    bench.say(f"Mean error of patfr: {bias:+.3f}")
                bench.say(f"Figures with no interval: {100 * result.covers.isna().mean():.1f}%")
