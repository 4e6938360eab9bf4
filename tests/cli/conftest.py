import pytest

from tfrsql.cli import main


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def cli(capfd):
    """Runs a command in this process, which is quick, and gives its `out` and `err`."""

    def run(*arguments, exits_with=0):
        with pytest.raises(SystemExit) as ended:
            main([str(argument) for argument in arguments], prog_name="tfrsql")
        printed = capfd.readouterr()
        assert ended.value.code == exits_with, printed.err
        return printed

    return run
