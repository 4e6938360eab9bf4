"""A release's source, taken from the history, and programs run on it."""

import io
import subprocess
import tarfile

from tests.programs import environment
from tests.support import PROJECT

# Databases stored by any of these must open. Results and speed are compared with the last.
RELEASES = ("fc7b4ac", "878cdc0")
RELEASE = RELEASES[-1]


def has_release(commit):
    asked = ["git", "cat-file", "-e", f"{commit}^{{commit}}"]
    try:
        return subprocess.run(asked, cwd=PROJECT, capture_output=True).returncode == 0
    except FileNotFoundError:
        return False


def unpack(folder, commit=RELEASE):
    archive = subprocess.check_output(
        ["git", "archive", commit, "tfrsql", "sql", "tests/api/released.txt"], cwd=PROJECT
    )
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    return folder


def importing(source):
    """An environment in which `import tfrsql` finds this source, in any folder but the project's."""
    return environment(PYTHONPATH=str(source))
