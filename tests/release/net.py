"""Compare every released job's results with the release's: python -m tests.release.net [part of a name]..."""

import argparse
import json
import pickle
import subprocess
import sys
import tempfile
import tomllib
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from fnmatch import fnmatchcase
from hashlib import sha256
from pathlib import Path

import duckdb

from tests.properties import grids
from tests.release import inputs
from tests.release.cases import CASES
from tests.release.checkout import RELEASE, importing, unpack
from tests.release.differences import differences
from tests.release.rewording import changed_words, reworded
from tests.support import PROJECT

HERE = Path(__file__).parent
ANSWER = HERE / "answer.py"


def _digest(text):
    return sha256(text.encode()).hexdigest()[:16]


def _inputs_in(keep):
    """The folder of the inputs and of the release's answers, named after all that they depend on."""
    sources = [Path(path).read_text() for path in (inputs.__file__, grids.__file__, ANSWER)]
    folder = keep / _digest("".join([RELEASE, duckdb.__version__, *sources]))
    if not folder.exists():
        keep.mkdir(parents=True, exist_ok=True)
        draft = Path(tempfile.mkdtemp(dir=keep))
        inputs.write_inputs(draft)
        draft.rename(folder)
    return folder


def _answers(source, queries, tables, store):
    """Each query's answer from this source, unless the store has it already."""
    paths = {query: store / f"{_digest(query)}.pickle" for query in queries}
    if wanted := {str(path): query for query, path in paths.items() if not path.exists()}:
        command, asked = [sys.executable, "-P", ANSWER], json.dumps(wanted)
        subprocess.run(command, input=asked, text=True, cwd=tables, env=importing(source), check=True)
    return {query: pickle.loads(path.read_bytes()) for query, path in paths.items()}


def _both_answers(cases, keep):
    queries = [case.query for case in cases]
    at_one = [case.hazards_of_one for case in cases if case.hazards_of_one]
    with tempfile.TemporaryDirectory() as temporary, ThreadPoolExecutor() as pool:
        scratch = Path(temporary)
        tables = _inputs_in(keep.resolve() if keep else scratch)
        release = unpack(scratch / "release")
        theirs = pool.submit(_answers, release, queries + at_one, tables, tables)
        ours, changes = _answers(PROJECT, queries, tables, scratch), changed_words(release)
        return ours, {query: reworded(answer, changes) for query, answer in theirs.result().items()}


def _proves_something(case, answer):
    if isinstance(answer, str):
        return case.is_refused and answer.startswith("tfrsql: ")
    return not case.is_refused and len(answer[1]) > 0


def _names(entry, case, difference):
    found = {"case": case, "column": difference.column, "stratum": difference.stratum}
    return all(fnmatchcase(found[key], pattern) for key, pattern in entry.items() if key != "fault")


def _described(case, column, found, shown):
    examples = [f"    [{one.stratum}] {example}"[:400] for one in found for example in one.examples[:shown]]
    count, strata = sum(len(one.examples) for one in found), [one.stratum for one in found if one.stratum]
    heading = f"{case} | {column} | {count} differ" + (f" in {strata}" if strata else "")
    return "\n".join([heading, *examples[:shown]])


def compare(cases, keep=None, shown=2):
    """A paragraph for each difference that intended.toml does not name."""
    intended = tomllib.loads((HERE / "intended.toml").read_text()).get("difference", [])
    assert all(entry.keys() >= {"case", "column", "fault"} for entry in intended), "an entry lacks a key"
    ours, theirs = _both_answers(cases.values(), keep)
    used = []
    for name, case in cases.items():
        was, at_one = theirs[case.query], theirs.get(case.hazards_of_one, ((), ()))
        if not _proves_something(case, was) or isinstance(at_one, str):
            yield f"{name} proves nothing: the release gives {str(was)[:300]}"
            continue
        by_column = defaultdict(list)
        for difference in differences(ours[case.query], was, at_one):
            if entries := [entry for entry in intended if _names(entry, name, difference)]:
                used += entries
            else:
                by_column[difference.column].append(difference)
        yield from (_described(name, column, found, shown) for column, found in by_column.items())
    if cases == CASES:
        yield from (f"intended.toml names no difference: {entry}" for entry in intended if entry not in used)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="run only the cases whose name holds one of these")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="keep the release's answers here")
    parser.add_argument("--rows", type=int, default=2, help="how many rows of a difference to show")
    parser.add_argument("--list", action="store_true", help="print the cases' queries instead")
    given = parser.parse_args()
    cases = {name: case for name, case in CASES.items() if any(part in name for part in given.names or [""])}
    if not cases:
        parser.error("no case has such a name")
    if given.list:
        print(*(f"-- {name}\n{case.query.strip()};" for name, case in cases.items()), sep="\n")
        return 0
    found = list(compare(cases, given.keep, given.rows))
    print(*found, f"{len(cases)} cases, {len(found)} differences from {RELEASE}", sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
