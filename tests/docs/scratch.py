"""Runs one page's blocks in order in a scratch folder, and compares their output with what the page shows."""

import contextlib
import io
import os
import re
import shlex
import sys
from decimal import Decimal
from functools import cached_property
from pathlib import Path

import tfrsql
from tests.programs import TFRSQL, environment, run_program, run_shell

_FIGURE = re.compile(r"(?<![\w.])-?\d+(?:\.\d+)?(?:e[-+]?\d+)?")
_DOT_COMMAND = re.compile(r"^\.\w.*", re.MULTILINE)


def invented_figures(shown, printed):
    """The figures shown that no printed one rounds to."""
    real = {Decimal(figure) for figure in _FIGURE.findall(printed)}

    def is_real(figure):
        half_a_unit = Decimal(5).scaleb(figure.as_tuple().exponent - 1)
        return figure in real or any(abs(figure - other) <= half_a_unit for other in real)

    return [figure for figure in _FIGURE.findall(shown) if not is_real(Decimal(figure))]


class Scratch:
    """`folder` is the working directory. SQL blocks share a connection, and Python blocks their names."""

    def __init__(self, folder):
        self.names = {"__name__": "__main__"}
        self.programs = folder / ".bin"
        self.programs.mkdir()
        # A closed pipe, as in `| head`, is not a failure.
        script = f'#!/bin/sh\n{shlex.join(TFRSQL)} "$@"\ncode=$?\n[ $code = 141 ] || exit $code\n'
        (self.programs / "tfrsql").write_text(script)
        (self.programs / "tfrsql").chmod(0o755)

    @cached_property
    def con(self):
        return tfrsql.connect()

    def run(self, block):
        printed = getattr(self, block.language)(block)
        invented = invented_figures(block.shown, printed)
        assert not invented, f"{block.place} shows {invented}, but its output is:\n{printed[:4000]}"

    def sh(self, block):
        path = os.pathsep.join([str(self.programs), str(Path(sys.executable).parent), os.environ["PATH"]])
        done = run_program(
            ["bash", "-e", "-o", "pipefail", "-c", block.code],
            env=environment(PATH=path),
            exits_with=block.exits_with,
            input="",
        )
        return done.stdout + done.stderr

    def sql(self, block):
        """A block with a dot command runs in the real shell, and again here for the blocks after it."""
        printed = run_shell(block.code, "-csv").stdout if _DOT_COMMAND.search(block.code) else ""
        for statement in self.con.extract_statements(_DOT_COMMAND.sub("", block.code)):
            printed += "\n".join(" ".join(map(str, row)) for row in self.con.execute(statement).fetchall())
            printed += "\n"
        return printed

    def python(self, block):
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            exec(compile(block.code, block.place, "exec"), self.names)
        return printed.getvalue()
