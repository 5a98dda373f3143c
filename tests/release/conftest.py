import shutil
from pathlib import Path

import pytest

from app.cli import main


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    """Each test works in a copy of the release's files."""
    folder = shutil.copytree(Path(__file__).with_name("files"), tmp_path / "files")
    monkeypatch.chdir(folder)
    monkeypatch.setenv("MANOVRA_HOME", str(tmp_path / "home"))
    return folder


@pytest.fixture
def run(capsys):
    """Runs a command that must succeed, and returns all that it printed."""

    def run(line):
        status = main(line.split())
        printed = "".join(capsys.readouterr())
        assert status == 0, printed
        return printed

    return run
