"""A script that answers queries with whichever tfrsql is on PYTHONPATH, in the folder of the inputs.

Its input is JSON: each query under the path for its answer. An answer is the columns' types and the rows,
or the text of an error.
"""

import json
import os
import pickle
import sys
from pathlib import Path

import duckdb

import tfrsql


def answer(con, query):
    try:
        rows = con.execute(query).fetchall()
    except duckdb.Error as error:
        said = str(error).split("\n\nLINE ")[0]
        return said[max(said.find("tfrsql: "), 0) :].strip()
    return {name: str(kind) for name, kind, *_ in con.description}, rows


def main():
    assert Path(tfrsql.__file__).is_relative_to(os.environ["PYTHONPATH"]), tfrsql.__file__
    # One thread sums in one order, so that an answer does not change from run to run.
    with tfrsql.connect(threads=1) as con:
        for path in sorted(Path().glob("*.parquet")):
            con.execute(f"CREATE TABLE {path.stem} AS FROM '{path}'")
        for path, query in json.load(sys.stdin).items():
            draft = Path(f"{path}.{os.getpid()}")
            draft.write_bytes(pickle.dumps(answer(con, query)))
            draft.replace(path)


if __name__ == "__main__":
    main()
