"""The one table of inputs. To add a row, write its births or its women as a query on the made-up country."""

from dataclasses import dataclass, field

from tests.ways_in.country import TFR, YEARS, table

READERS = frozenset({"frames", "files", "command"})
FILES = READERS - {"frames"}
EVERY_WAY = READERS | {"macro", "duckdb", "postgres", "dbt", "spark"}


@dataclass(frozen=True)
class Input:
    births: str = "FROM births"
    women: str = "FROM women"
    by: tuple = ()
    # What compiled SQL must be told, as it reads no data.
    shape: str = "counts"
    # The right TFR of each year, in each of the strata.
    tfr: dict = field(default_factory=lambda: dict.fromkeys(YEARS, TFR))
    strata: int = 1
    # The ways in that may not refuse it, as the release gave the right figure by them.
    accepted_by: frozenset = EVERY_WAY
    # It may have no note that this input lacks.
    as_quiet_as: str | None = None
    # Spark takes many seconds a call.
    on_spark: bool = False

    def tables(self):
        return {"births": table(self.births), "population": table(self.women)}


def misleading(accepted_by=frozenset(), **given):
    return Input(accepted_by=accepted_by, **given)


def harmless(as_quiet_as="plain", **given):
    return Input(as_quiet_as=as_quiet_as, **given)


def split(name, figure, column, **parts):
    """Each row becomes one for each label, with that multiple of its figure."""
    labels = ", ".join(f"('{label}', {part})" for label, part in parts.items())
    return f"""SELECT * EXCLUDE (part) REPLACE (({figure} * part)::DOUBLE AS {figure})
        FROM {name}, (VALUES {labels}) AS parts ("{column}", part)"""


def with_total(name, figure, column, label):
    """The table, and its sums over a column as rows with a label there."""
    return f"""FROM {name} UNION ALL BY NAME
        SELECT * EXCLUDE ({column}, {figure}), {label} AS {column}, sum({figure})::DOUBLE AS {figure}
        FROM {name} GROUP BY ALL"""


def renamed(name, ours, theirs):
    return f'SELECT * EXCLUDE ({ours}), {ours} AS "{theirs}" FROM {name}'


def resized(a, b):
    """Both tables, with so many women at each age in A and in B."""
    times = f"if(region = 'A', {a} / 30000, {b} / 10000)"
    return {
        "births": f"SELECT * REPLACE (births * {times} AS births) FROM births",
        "women": f"SELECT * REPLACE (round(exposure * {times}) AS exposure) FROM women",
    }


REGISTRY = {"shape": "registry", "tfr": {2019: TFR, 2020: TFR}}
BY_REGION = {"by": ("region",), "strata": 2}


def small_area(month):
    """A registry with a region C, which has 20 women and one birth a year at each age."""
    return {
        "births": f"""FROM registry UNION ALL
            SELECT 'C', age, 1 + (age - 15) // 9, make_date(year, {month}, 1 + age % 28)
            FROM women WHERE region = 'A' AND year <= 2020""",
        "women": "FROM women UNION ALL SELECT 'C', year, age, 20 FROM women WHERE region = 'A'",
        "by": ("region",),
        "strata": 3,
        **REGISTRY,
    }


MISLEADING = {
    "men under gender": misleading(
        READERS, women=split("women", "exposure", "gender", F=1, M=1.05), on_spark=True
    ),
    "men under Geschlecht": misleading(
        READERS, women=split("women", "exposure", "Geschlecht", weiblich=1, männlich=1.05)
    ),
    "men and both sexes under gender": misleading(
        READERS, women=split("women", "exposure", "gender", Female=1, Male=1.05, Total=2.05)
    ),
    "counts in n": misleading(READERS, births=renamed("births", "births", "n"), on_spark=True),
    "counts in count": misleading(READERS, births=renamed("births", "births", "count")),
    "counts in OBS_VALUE": misleading(READERS, births=renamed("births", "births", "OBS_VALUE")),
    "counts in live_births": misleading(READERS, births=renamed("births", "births", "live_births")),
    "women of the region Total": misleading(
        READERS, women=with_total("women", "exposure", "region", "'Total'"), on_spark=True
    ),
    "women of a region that is the country": misleading(
        women=with_total("women", "exposure", "region", "'Ruritania'")
    ),
    "women of the region NULL, from a rollup": misleading(
        women=with_total("women", "exposure", "region", "NULL")
    ),
    "births of the region Total": misleading(
        READERS, births=with_total("births", "births", "region", "'Total'")
    ),
    "women are F in A and W in B": misleading(
        READERS, women="SELECT *, if(region = 'A', 'F', 'W') AS sex FROM women", on_spark=True
    ),
    "women are female in A and Frauen in B": misleading(
        READERS, women="SELECT *, if(region = 'A', 'female', 'Frauen') AS sex FROM women"
    ),
    "totals at age NULL": misleading(
        FILES, births=with_total("births", "births", "age", "NULL"), on_spark=True
    ),
    "totals at order NULL": misleading(FILES, births=with_total("births", "births", "birth_order", "NULL")),
    "a rollup of age and order": misleading(
        FILES,
        births="""SELECT region, year, age, birth_order, sum(births)::INT AS births
            FROM births GROUP BY region, year, ROLLUP (age, birth_order)""",
    ),
    "negative births": misleading(births="SELECT * REPLACE (-births AS births) FROM births"),
    "totals at age 99": misleading(births=with_total("births", "births", "age", 99), on_spark=True),
    "totals at age 999": misleading(births=with_total("births", "births", "age", 999)),
    "totals at order 99": misleading(births=with_total("births", "births", "birth_order", 99)),
}

HARMLESS = {
    "plain": Input(),
    "plain by region": Input(**BY_REGION),
    "plain registry": Input("FROM registry", **REGISTRY),
    "equal halves of the women coded N and S": harmless(
        births=split("births", "births", "part_of_town", N=0.4, S=0.6),
        women=split("women", "exposure", "part_of_town", N=0.5, S=0.5),
    ),
    "half of the births to mothers with the schooling none": harmless(
        births=split("births", "births", "education", none=0.5, primary=0.5)
    ),
    "a small area": Input(**small_area("1 + age % 12")),
    "constant columns": harmless(
        births="SELECT *, 'office' AS source, 3 AS edition FROM births",
        women="SELECT *, 'persons' AS unit, 1 AS version FROM women",
    ),
    "women by marital status": harmless(
        women=split("women", "exposure", "marital_status", single=0.45, married=0.4, divorced=0.15)
    ),
    "births by the child's sex": harmless(births=split("births", "births", "sex", F=0.488, M=0.512)),
    "regions of nearly equal size": harmless(**resized(10_020, 10_000)),
    "a small area with a month without births": harmless(
        "a small area", **small_area("if(age % 12 = 3, 5, 1 + age % 12)")
    ),
    "a fall of a quarter in one year": harmless(
        births="SELECT * REPLACE (births * if(year = 2022, 0.75, 1)::DOUBLE AS births) FROM births",
        tfr=dict.fromkeys(YEARS, TFR) | {2022: 0.75 * TFR},
    ),
}

# Each looks like one of the misleading tables, and is not.
LOOK_ALIKES = {
    "a registry whose n numbers its rows": harmless(
        "plain registry",
        births="SELECT *, row_number() OVER (ORDER BY birth_date, region, age) AS n FROM registry",
        accepted_by=EVERY_WAY - READERS,
        **REGISTRY,
    ),
    "a registry by year whose n numbers its rows": harmless(
        "plain registry",
        births="""SELECT region, year(birth_date) AS year, age, birth_order,
            row_number() OVER (ORDER BY birth_date, region, age) AS n FROM registry""",
        accepted_by=EVERY_WAY - READERS,
        **REGISTRY,
    ),
    "counts beside a column n": harmless(births="SELECT *, 7 AS n FROM births"),
    "regions of equal size": harmless(**resized(10_000, 10_000)),
    "women split 50, 30 and 20": harmless(
        women=split("women", "exposure", "marital_status", married=0.5, single=0.3, divorced=0.2)
    ),
    "men under sex": harmless(women=split("women", "exposure", "sex", F=1, M=1.05)),
    "births by the child's gender": harmless(births=split("births", "births", "gender", F=0.488, M=0.512)),
    "totals in both tables": Input(
        with_total("births", "births", "region", "'Total'"),
        with_total("women", "exposure", "region", "'Total'"),
    ),
    "totals in both tables, by region": Input(
        with_total("births", "births", "region", "'Total'"),
        with_total("women", "exposure", "region", "'Total'"),
        by=("region",),
        strata=3,
    ),
    "a tenth of the births have no age": Input(
        """SELECT * REPLACE (births * 0.9::DOUBLE AS births) FROM births UNION ALL
        SELECT region, year, NULL, birth_order, sum(births) * 0.1 FROM births GROUP BY ALL"""
    ),
}

INPUTS = MISLEADING | HARMLESS | LOOK_ALIKES
