"""Programs written against a release keep working: nothing in released.txt may go, or change its place.

After adding to the interface, add its lines with `python -m tests.api.test_released`.
"""

import dataclasses
import inspect
from pathlib import Path

import click

import tfrsql
from tfrsql.compiler.assemble import conditional_columns, result_columns
from tfrsql.compiler.catalog import jobs, scalars
from tfrsql.reference.command_line import commands

RELEASED = Path(__file__).with_name("released.txt")


def interface():
    """Each part's words, in order. A later release may add more at the end."""
    parts = {
        f"macro {name}": list(scalar.parameters) for name, scalar in scalars().items() if scalar.is_public
    }
    for name, job in jobs().items():
        parts[f"macro {name}"] = [
            f"{key}={option.default}".replace(" ", "") for key, option in job.options.items()
        ]
        parts[f"columns of {name}"] = result_columns(job) or []
    for name in tfrsql.__all__:
        member = getattr(tfrsql, name)
        if inspect.isfunction(member) or dataclasses.is_dataclass(member):
            parameters = inspect.signature(member).parameters.values()
            parts[f"function {name}"] = [
                one.name for one in parameters if one.kind == one.POSITIONAL_OR_KEYWORD
            ]
            parts[f"keywords of {name}"] = [one.name for one in parameters if one.kind == one.KEYWORD_ONLY]
    for name, command in commands().items():
        parts[f"command {name}"] = [one.name for one in command.params if isinstance(one, click.Argument)]
        parts[f"flags of {name}"] = [flag for one in command.params for flag in one.opts if flag[0] == "-"]
    return parts


def test_nothing_that_was_released_has_gone():
    present, broken = interface(), []
    for line in RELEASED.read_text(encoding="utf-8").splitlines():
        part, _, listed = line.partition(":")
        words, now = listed.split(), present.get(part)
        if now and part.startswith("columns of "):
            # A column that only a new option brings may stand anywhere.
            optional = conditional_columns(jobs()[part.removeprefix("columns of ")])
            now = [name for name in now if name in words or name not in optional]
        is_by_name = part.startswith(("keywords", "flags"))
        if now is None or not (set(words) <= set(now) if is_by_name else now[: len(words)] == words):
            broken.append(line)
    assert broken == []


if __name__ == "__main__":
    if RELEASED.exists():
        test_nothing_that_was_released_has_gone()
    RELEASED.write_text("".join(" ".join([f"{part}:", *words]) + "\n" for part, words in interface().items()))
