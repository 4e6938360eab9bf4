"""The same idea has the same name and option in SQL, Python and the command line.

Calls are stopped where they would reach DuckDB, to see which job they ask for and with what.
"""

import dataclasses
import inspect

import click
import pytest

import tfrsql
import tfrsql.runner
from tfrsql.compiler.catalog import jobs
from tfrsql.compiler.options import resolve
from tfrsql.reference.command_line import commands, flags
from tfrsql.ways_in import flag_name

CONVERSIONS = [name for name in jobs() if name.startswith("tfr_from_")]
JOBS = [name for name in jobs() if name.startswith("tfr_") and name not in CONVERSIONS]
READING = {field.name for field in dataclasses.fields(tfrsql.ReadOptions)} | {"columns"}
RUNNING = {"format", "output", "threads", "memory_limit"}
# These have no effect on the jobs, so their commands do not offer them.
NOT_ON_THE_COMMAND_LINE = dict.fromkeys(
    ["tfr_cohorts", "tfr_cohorts_by_order"], ("census", "history", "pool_years", "pool_from")
)
_SAMPLES = {"text": "2000", "integer": 33, "number": 0.25, "names": ["a", "b"], "list": [20, 30]}


class Reached(Exception):
    pass


@pytest.fixture(scope="module", autouse=True)
def _stopped_before_duckdb():
    def stop(con, job_name, arguments, *_):
        raise Reached(job_name, resolve(jobs()[job_name].options, dict(arguments)))

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(tfrsql.runner, "prepared", stop)
        yield


def reached(call, *arguments, **keywords):
    with pytest.raises(Reached) as stopped:
        call(*arguments, **keywords)
    return stopped.value.args


def sample(option):
    """A value other than the default."""
    if option.kind == "table":
        return f"{option.name}.csv"
    if option.kind == "boolean":
        return not option.default
    if option.name == "baseline":
        return ["a=1"]
    return next((choice for choice in option.choices if choice != option.default), _SAMPLES[option.kind])


def fewest_and_all(job, without=()):
    options = {name: option for name, option in jobs()[job].options.items() if name not in without}
    yield {name: sample(option) for name, option in options.items() if option.required}
    yield {name: sample(option) for name, option in options.items()}


def listed(options):
    return {name: list(value) if isinstance(value, tuple) else value for name, value in options.items()}


def as_words(command, values):
    words = []
    for name, value in values.items():
        if any(isinstance(known, click.Argument) and known.name == name for known in command.params):
            words.append(value)
        elif isinstance(value, bool):
            words.append(flag_name(name if value else f"no_{name}"))
        else:
            words += [f"{flag_name(name)}={item}" for item in (value if isinstance(value, list) else [value])]
    return words


def switches(command):
    """Each way to choose among a command's jobs."""
    yield []
    for flag in flags(command):
        if flag.name not in READING | RUNNING:
            yield from [flag.opts[:1]] if flag.is_flag else []
            yield from ([flag.opts[0], choice] for choice in getattr(flag.type, "choices", ()))


@pytest.fixture(scope="module")
def command_for():
    """Each job's command and the switch that chooses it. A command of the job's own name comes first."""
    found = {}
    for name, command in commands().items():
        if {known.name for known in command.params} >= READING | RUNNING:
            tables = [
                "a.csv" for known in command.params if isinstance(known, click.Argument) and known.required
            ]
            own = "tfr_" + name.split()[-1].replace("-", "_")
            for switch in switches(command):
                if (name, switch) == ("tfrsql standardize", ["--interaction"]):
                    continue  # It needs --show.
                job, _ = reached(command.main, [*tables, *switch], standalone_mode=False)
                if job == own and not switch:
                    found[job] = command, switch
                elif name != "tfrsql survey-indices":
                    found.setdefault(job, (command, switch))
            assert own not in jobs() or found[own] == (command, [])
    return found


@pytest.mark.parametrize("job", JOBS)
def test_python_has_the_job_with_its_options_and_defaults(job):
    for values in fewest_and_all(job):
        asked, options = reached(getattr(tfrsql, job.removeprefix("tfr_")), **values)
        assert (asked, listed(options)) == (job, listed(resolve(jobs()[job].options, values)))


@pytest.mark.parametrize("job", JOBS)
def test_the_command_line_has_the_job_with_its_options_and_defaults(job, command_for):
    command, switch = command_for[job]
    fewest, every = fewest_and_all(job, NOT_ON_THE_COMMAND_LINE.get(job, ()))
    # --months and --years do not go together.
    but_one = ({name: every[name] for name in every if name != other} for other in ("months", "years"))
    for values in (fewest, *but_one):
        asked, options = reached(command.main, [*as_words(command, values), *switch], standalone_mode=False)
        assert (asked, listed(options)) == (job, listed(resolve(jobs()[job].options, values)))


@pytest.mark.parametrize("job", CONVERSIONS)
def test_a_conversion_is_a_way_of_reading(job):
    assert job.removeprefix("tfr_from_") in READING


def test_a_command_without_a_macro_matches_its_python_function():
    compared = []
    for name, command in commands().items():
        word = name.split()[-1].replace("-", "_")
        if name.count(" ") == 1 and f"tfr_{word}" not in jobs() and hasattr(tfrsql, word):
            parameters = inspect.signature(getattr(tfrsql, word)).parameters
            options = {option for job in jobs().values() for option in job.options if "options" in parameters}
            options |= {"ages"} if "min_age" in options else set()  # Short for min_age and max_age.
            for known in command.params:
                if hasattr(tfrsql, f"{word}_{known.name}"):
                    continue  # It chooses another function, as simulate --histories does.
                assert known.name in parameters.keys() | options | READING | RUNNING, (name, known.name)
                if known.name in parameters and isinstance(known.default, int | float):
                    assert known.default == parameters[known.name].default, (name, known.name)
            compared.append(word)
    assert {"install", "simulate"} <= set(compared)
