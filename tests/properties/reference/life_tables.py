"""Parity life tables by plain recursion. Each takes and returns a list by age for each order."""


def linear(intensities):
    """The Human Fertility Database's table. The last order is open."""
    top_parity = len(intensities) - 1
    women = [1.0] + [0.0] * top_parity
    births = [[] for _ in intensities]
    for at_age in zip(*intensities, strict=True):
        leaving = [count * m / (1 + m / 2) for count, m in zip(women, at_age, strict=True)]
        leaving[top_parity] = 0
        for parity, intensity in enumerate(at_age):
            arriving = leaving[parity - 1] if parity else 0
            births[parity].append((women[parity] - leaving[parity] / 2 + arriving / 2) * intensity)
        for parity in range(top_parity):
            women[parity] -= births[parity][-1]
            women[parity + 1] += births[parity][-1]
    return births


def by_hazards(hazards, share_at_once):
    """Closed orders. Of new mothers, `share_at_once` is at risk again at that age, the rest a year on."""
    births = []
    for of_order in hazards:
        at_risk = 0.0 if births else 1.0
        earlier = [0.0, *births[-1]] if births else [0.0] * (len(of_order) + 1)
        births.append([])
        for index, hazard in enumerate(of_order):
            at_risk += share_at_once * earlier[index + 1] + (1 - share_at_once) * earlier[index]
            births[-1].append(at_risk * hazard)
            at_risk -= births[-1][-1]
    return births


def discrete(hazards):
    return by_hazards(hazards, 0)


def half_year(hazards):
    return by_hazards(hazards, 0.5)
