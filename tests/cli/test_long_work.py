"""Stopping, progress, spills and running out of room, in a process of its own."""

import os
import pty
import re
import resource
import select
import signal
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import pytest

from tests.programs import TFRSQL, environment, run_tfrsql
from tests.support import IS_DUCKDB_1

ENDLESS = "SELECT sum(hash(range)) FROM range(20000000000)"
ENDLESS_ROWS = "FROM range(1000000000000)"
SPILLS = "CREATE TEMP TABLE t AS SELECT md5(range::VARCHAR) AS a FROM range(1500000);"
SMALL = ["--memory-limit", "30MB", "--threads", "1"]


@pytest.fixture
def env(tmp_path_factory):
    """An environment whose temporary folder must be empty again afterwards."""
    folder = tmp_path_factory.mktemp("temporary")
    yield environment(TMPDIR=str(folder), TERM="xterm")
    assert list(folder.iterdir()) == []


@pytest.fixture
def earlier():
    """Makes an output file, which must be all that there is afterwards."""
    made = []

    def make(name):
        made.append(name)
        Path(name).write_text("earlier")
        return name

    yield make
    assert os.listdir() == made and Path(made[0]).read_text() == "earlier"


@contextmanager
def started(*arguments, program=None, stderr=subprocess.PIPE, **settings):
    def hear_signals():
        for number in (signal.SIGINT, signal.SIGHUP):
            signal.signal(number, signal.SIG_DFL)

    command = program or [*TFRSQL, *arguments, "--threads", "1"]
    with subprocess.Popen(command, stderr=stderr, preexec_fn=hear_signals, **settings) as process:
        try:
            yield process
        finally:
            process.kill()


def wait_until(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@pytest.mark.parametrize(
    "sql, name, number",
    [
        (ENDLESS, "out.csv", signal.SIGINT),
        (ENDLESS_ROWS, "out.parquet", signal.SIGINT),
        (ENDLESS_ROWS, "out.xlsx", signal.SIGINT),
        (ENDLESS_ROWS, "out.csv", signal.SIGTERM),
        (ENDLESS_ROWS, "out.csv", signal.SIGHUP),
    ],
)
def test_a_signal_stops_the_work_and_leaves_nothing(env, earlier, sql, name, number):
    with started("query", sql, "--output", earlier(name), env=env) as process:
        wait_until(lambda: list(Path().glob(".tfrsql-*/*")))
        time.sleep(0.2)
        process.send_signal(number)
        assert process.communicate(timeout=30)[1] == b"Stopped.\n"
    assert process.returncode == 128 + number


@pytest.mark.parametrize(
    "program, numbers",
    [
        ([*TFRSQL, "release", "-", "-o", "out.xlsx"], [signal.SIGHUP, signal.SIGTERM]),
        ([sys.executable, "-c", "import tfrsql; tfrsql.release('-', output='out.xlsx')"], [signal.SIGHUP]),
        ([sys.executable, "-c", "import tfrsql; tfrsql.release('-', output='out.xlsx')"], [signal.SIGTERM]),
    ],
)
def test_no_copy_of_a_piped_registry_outlives_a_signal(env, earlier, program, numbers):
    earlier("out.xlsx")
    with started(program=program, stdin=subprocess.PIPE, env=env) as process:
        process.stdin.write(b"year,age\n" + b"2020,30\n" * 200_000)
        process.stdin.flush()
        wait_until(lambda: list(Path(env["TMPDIR"]).glob("*/*")))
        for number in numbers:
            process.send_signal(number)
        if numbers[1:]:
            # Another thread may take two signals at once. Python then acts on them when its read returns.
            process.stdin.close()
        assert abs(process.wait(timeout=30)) % 128 in numbers


def test_rows_stream_and_a_closed_pipe_is_quiet(env):
    with started(
        "query", ENDLESS_ROWS, "--memory-limit", "100MB", stdout=subprocess.PIPE, env=env
    ) as process:
        assert select.select([process.stdout], [], [], 30)[0], "no row came"
        assert process.stdout.readline() == b"range\n"
        process.stdout.close()
        assert (process.wait(timeout=30), process.stderr.read()) == (141, b"")


def test_a_terminal_shows_progress_and_gets_its_cursor_back(env):
    screen, terminal = pty.openpty()
    shown = bytearray()

    def shows(pattern):
        while select.select([screen], [], [], 0)[0]:
            shown.extend(os.read(screen, 4096))
        return re.search(pattern, shown)

    with started("query", ENDLESS, stderr=terminal, env=env) as process:
        # DuckDB 1 cannot tell how far range() has come.
        wait_until(lambda: shows(rb"Working" if IS_DUCKDB_1 else rb"Working.*\d+%"))
        process.send_signal(signal.SIGINT)
        wait_until(lambda: shows(rb"(?s)\x1b\[\?25h.*Stopped"))
        assert process.wait(timeout=30) == 130
    os.close(screen)
    os.close(terminal)


def test_work_beyond_the_memory_limit_spills_to_a_temporary_folder(env):
    sql = f"{SPILLS} SELECT path FROM duckdb_temporary_files()"
    paths = run_tfrsql("query", sql, *SMALL, env=env).stdout.split()[1:]
    assert paths and all(path.startswith(env["TMPDIR"]) for path in paths)
    assert os.listdir() == []


def test_running_out_of_memory_names_the_flag(env, earlier):
    sql = "SELECT list(range) FROM range(100000000)"
    done = run_tfrsql("query", sql, *SMALL, "--output", earlier("out.csv"), env=env, exits_with=1)
    assert "not enough memory" in done.stderr and "--memory-limit" in done.stderr


def test_no_room_for_spills_names_the_folder(env, earlier):
    sql = f"SET max_temp_directory_size = '1MB'; {SPILLS} FROM t"
    done = run_tfrsql("query", sql, *SMALL, "--output", earlier("out.csv"), env=env, exits_with=1)
    assert "disk is full" in done.stderr and "TMPDIR" in done.stderr


@pytest.mark.parametrize("name", ["out.csv", "out.parquet", "out.xlsx"])
def test_a_write_that_runs_out_of_room_leaves_the_earlier_file(env, earlier, name):
    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))

    sql = "SELECT random() FROM range(100000)"
    done = run_tfrsql("query", sql, "--output", earlier(name), env=env, exits_with=1, preexec_fn=little_room)
    assert f"Cannot write {name}" in done.stderr and "free space" in done.stderr


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="this system has no /dev/full")
def test_a_full_disk_behind_standard_output_is_said(env):
    with open("/dev/full", "w") as full, started("query", "SELECT 1", stdout=full, env=env) as process:
        message = process.communicate(timeout=60)[1].decode()
    assert process.returncode == 1 and message.startswith("Error: The disk is full")
    assert "Traceback" not in message and "Exception" not in message
