"""Several years as one period: births, women and women at risk are summed after the cohorts were followed."""

from collections import Counter, defaultdict

from tests.properties.reference.cells import Year
from tests.properties.reference.risk import EVERYONE, Share


def summed(dicts):
    total = Counter()
    for each in dicts:
        total.update(each)
    return dict(total)


def mean_share(shares, women):
    weights = [count / sum(women) if sum(women) else 1 / len(women) for count in women]
    return Share(
        sum(weight * share.below for weight, share in zip(weights, shares, strict=True)),
        sum(weight * share.middle for weight, share in zip(weights, shares, strict=True)),
        any(share.assumed for share in shares),
    )


def pooled(years, shares, size):
    """The Years and the Shares by order, under each pool's first year. A pool needs all its years."""
    pools, pool_shares = {}, {order: {} for order in shares} | {0: defaultdict(lambda: EVERYONE)}
    for first in range(min(years), max(years) + 1, size):
        members = {t: years.get(t) for t in range(first, first + size)}
        pools[first] = None
        if not all(members.values()):
            continue
        pools[first] = pool = Year(
            years[first].ages,
            years[first].width,
            summed(year.exposure for year in members.values()),
            summed(year.births for year in members.values()),
            all(year.has_order for year in members.values()),
        )
        for age in pool.ages if pool.has_order else ():
            women = [year.exposure.get(age, 0) for year in members.values()]
            for order in shares.keys() - {0}:
                pool_shares[order][first, age] = mean_share([shares[order][t, age] for t in members], women)
    return pools, pool_shares
