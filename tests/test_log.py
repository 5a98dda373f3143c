"""The log, and how the command line ends on an error that nothing foresaw."""

import errno
import io
import logging
import sys
import threading
from pathlib import Path

import pytest

from app import __version__
from app.cli import examples, main, streams
from app.system import files, log


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("MANOVRA_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


@pytest.fixture
def faulty(monkeypatch):
    monkeypatch.setattr(examples, "run", lambda arguments: {}["Niccolò"])
    return ["examples", "anywhere"]


def logged():
    return log.log_path().read_text(encoding="utf-8")


def test_a_fault_is_one_line_that_names_the_log(faulty, capsys):
    assert main(faulty) == 3
    (line,) = capsys.readouterr().err.splitlines()
    assert str(log.log_path()) in line
    assert f"Manovra {__version__}" in logged()
    assert "Traceback" in logged() and "KeyError: 'Niccolò'" in logged()


def test_with_no_place_for_the_log_the_error_itself_is_told(faulty, home, capsys):
    home.write_text("a file in the way")
    assert main(faulty) == 3
    assert "could not be written. The error: KeyError" in capsys.readouterr().err


def test_a_run_that_goes_well_leaves_no_log(tmp_path, home):
    assert main(["examples", str(tmp_path)]) == 0
    assert not home.exists()


def test_a_fault_in_a_thread_is_logged():
    with log.keeping_log():
        thread = threading.Thread(target=lambda: 1 / 0)
        thread.start()
        thread.join()
    assert "ZeroDivisionError" in logged()


def test_the_log_rotates_and_forgets_the_oldest(monkeypatch):
    monkeypatch.setattr(log, "MOST_BYTES", 1)
    with log.keeping_log():
        for number in range(6):
            logging.getLogger("test").warning("entry %d", number)
    texts = {path.name: path.read_text(encoding="utf-8") for path in log.log_path().parent.iterdir()}
    last_words = {name: text.split()[-1] for name, text in texts.items()}
    assert last_words == {
        "manovra.log": "5",
        "manovra.1.log": "4",
        "manovra.2.log": "3",
        "manovra.3.log": "2",
    }
    assert all(text.startswith("--- Manovra") for text in texts.values())


def test_a_log_that_another_program_holds_grows_on(monkeypatch):
    def held(path, target):
        raise PermissionError

    monkeypatch.setattr(log, "MOST_BYTES", 1)
    monkeypatch.setattr(Path, "replace", held)
    with log.keeping_log():
        logging.getLogger("test").warning("first")
        logging.getLogger("test").warning("second")
    assert "first" in logged() and "second" in logged()


def test_a_command_runs_with_no_standard_streams(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    assert main(["examples", str(tmp_path)]) == 0
    assert (tmp_path / "template.xlsx").exists()
    sys.stdout.close()
    sys.stderr.close()


def test_on_windows_redirected_output_is_utf_8_and_a_closed_pipe_is_no_fault(monkeypatch):
    output = io.TextIOWrapper(io.BytesIO(), "cp1252", write_through=True)
    with monkeypatch.context() as windows:
        windows.delenv("PYTHONIOENCODING", raising=False)
        windows.setattr(sys, "platform", "win32")
        windows.setattr(sys, "stdout", output)
        streams.prepare_streams()
        output.write("Gdańsk")
        assert streams.reader_has_left(OSError(errno.EINVAL, "Invalid argument"))
        assert not streams.reader_has_left(OSError(errno.EINVAL, "Invalid argument", "a?.json"))
    assert output.buffer.getvalue().decode() == "Gdańsk"


def test_a_new_file_that_a_scanner_holds_for_a_moment_is_still_written(tmp_path, monkeypatch):
    refusals, replace = [PermissionError()], Path.replace

    def scanned(path, target):
        if refusals:
            raise refusals.pop()
        return replace(path, target)

    monkeypatch.setattr(files, "_PAUSES", (0,))
    monkeypatch.setattr(Path, "replace", scanned)
    files.write_atomically(tmp_path / "plan.json", lambda draft: draft.write_text("new"))
    assert (tmp_path / "plan.json").read_text() == "new"
