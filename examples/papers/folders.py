"""The two arguments that each paper's script takes."""

import argparse
from pathlib import Path


def from_arguments(description: str | None, *needed: str) -> tuple[list[Path], Path]:
    """The paths of the needed files in the data folder, and the folder for the results."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("data", type=Path, help=f"the folder that holds {' and '.join(needed)}")
    parser.add_argument("output", type=Path, help="the folder for the tables and figures")
    arguments = parser.parse_args()
    paths = [arguments.data / name for name in needed]
    if absent := [path for path in paths if not path.is_file()]:
        parser.error(f"There is no file {absent[0]}. examples/README.md says where the data comes from.")
    arguments.output.mkdir(parents=True, exist_ok=True)
    return paths, arguments.output
