"""Five small simulated tables, and a comparison of what was read with them."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

import tfrsql
from tests.support import assert_same_table


@dataclass(frozen=True)
class Sample:
    role: str
    frame: pd.DataFrame
    """As a user has it."""
    expected: pd.DataFrame

    @property
    def by(self):
        return ["region"] if "region" in self.frame else []

    def check(self, table):
        keys = list(self.expected.columns)
        actual, expected = (_comparable(side[keys]).sort_values(keys) for side in (table, self.expected))
        assert_same_table(actual, expected)


def _comparable(frame):
    def plain(column):
        if column.name == "region" or column.dtype.kind == "M":
            return column.astype(str).str[:10]
        return column.astype(float)

    return frame.apply(plain)


def grid(**levels):
    return pd.MultiIndex.from_product(levels.values(), names=levels).to_frame(index=False)


def _samples():
    random = np.random.default_rng(7)

    def days(low, high):
        return pd.to_timedelta(random.integers(low, high, 40), "D")

    day = pd.Timestamp("2019-01-01") + days(0, 730)
    registry = pd.DataFrame(
        {
            "region": random.choice(["Zürich", "Genève", "Nord, Est"], 40),
            "birth_date": day,
            "mother_birth_date": day - days(6500, 15000),
            "birth_order": random.integers(1, 5, 40),
        }
    )
    counts = grid(region=["01", "02"], year=[2019, 2020], age=range(15, 50, 5), birth_order=[1, 2])
    counts["births"] = random.integers(0, 4000, len(counts))
    grouped = counts.assign(age=[f"{age}-{age + 4}" for age in counts.age])
    women = grid(region=["01", "02"], year=[2019], age=range(15, 50))
    women["exposure"] = random.uniform(900, 30000, len(women)).round(2)
    hfd = grid(Year=[2000, 2001], Age=["12-", "13", "14", "55+"])
    orders = ["B1", "B2", "B3", "B4", "B5p"]
    hfd[orders] = random.uniform(0, 3000, (len(hfd), 5)).round(2)
    hfd.insert(2, "Total", hfd[orders].sum(axis=1).round(2))
    long = pd.DataFrame(
        [
            (row["Year"], int(row["Age"][:2]), int(order[1]), row[order])
            for row in hfd.to_dict("records")
            for order in orders
        ],
        columns=["year", "age", "birth_order", "births"],
    )
    survey = pd.DataFrame(
        {
            "woman_id": range(1, 41),
            "born": day - days(6500, 15000),
            "interviewed": random.integers(1440, 1444, 40),
            "weight": random.uniform(500, 3000, 40).round(2),
        }
    )
    return {
        "registry": Sample("births", registry, registry),
        "counts": Sample("births", grouped, counts.assign(age_width=5)),
        "population": Sample("population", women, women),
        "hfd": Sample("births", hfd, long),
        "survey": Sample("women", survey, survey),
    }


SAMPLES = _samples()


def rows(table, *columns):
    """The sorted rows, with None for NULL."""
    found = table[list(columns)].astype(object)
    found = [tuple(row) for row in found.where(found.notna(), None).to_numpy()]
    return sorted(found, key=lambda row: [(value is None, value) for value in row])


def r_vector(values, **attributes):
    """In R's text form of serialization."""
    kind = 19 if isinstance(values, dict) else 16 if isinstance(values[0], str) else 14
    if kind == 19:
        attributes, values = {"names": r_vector(list(values)), **attributes}, list(values.values())
    items = [f"262153\n{len(text)}\n{text}" for text in values] if kind == 16 else values
    pairs = [f"1026\n1\n262153\n{len(name)}\n{name}\n{value}" for name, value in attributes.items()]
    flags = kind + 512 * bool(attributes) + 256 * ("class" in attributes)
    return "\n".join(map(str, [flags, len(items), *items, *pairs, *[254] * bool(pairs)]))


def counted(tables, role="births"):
    """The births, or the women, that one call of a job counts in each of these tables of one year."""
    stacked = pd.concat(table.assign(case=number) for number, table in enumerate(tables))
    stacked = stacked.astype({name: "string" for name in stacked if name in ("area", "region")})
    if role == "births":
        return tfrsql.summary(stacked, by=["case"]).births.tolist()
    births = stacked[["case", "year", "age"]].drop_duplicates().assign(births=1)
    return tfrsql.rates(births, stacked, by=["case"]).groupby("case").exposure.sum().tolist()
