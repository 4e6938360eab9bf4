"""Starting the command line and the DuckDB shell as users do."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from tests.support import PROJECT, require

TFRSQL = [sys.executable, "-m", "tfrsql"]


def environment(**settings):
    """The checkout is importable from any folder, installed or not."""
    return {**os.environ, "PYTHONPATH": str(PROJECT), **settings}


def run_program(command, *, exits_with=0, env=None, **settings):
    done = subprocess.run(
        [str(part) for part in command],
        env=env or environment(),
        capture_output=True,
        encoding="utf-8",
        timeout=900,
        **settings,
    )
    assert done.returncode == exits_with, f"exit code {done.returncode}\n{done.stderr}\n{done.stdout[-2000:]}"
    assert "Traceback" not in done.stderr, done.stderr
    return done


def run_tfrsql(*arguments, **settings):
    return run_program([*TFRSQL, *arguments], **settings)


def run_shell(script, *arguments, **settings):
    """The shell beside this Python, which has the same version of DuckDB."""
    shell = shutil.which("duckdb", path=Path(sys.executable).parent)
    require(shell, "duckdb-cli is not installed")
    return run_program([shell, "-bail", "-init", os.devnull, *arguments], input=script, **settings)
