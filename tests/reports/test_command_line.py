import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from app import api
from app.cli import main
from app.system import files as system_files
from tests.gui.small_port import small_port


@pytest.fixture
def book(tmp_path, monkeypatch):
    monkeypatch.setenv("LANGUAGE", "en")
    return str(small_port(tmp_path / "port.xlsx"))


@pytest.mark.parametrize("model", ["dispatch", "flow"])
def test_all_files_are_written_with_no_display(book, tmp_path, model):
    files = {kind: tmp_path / f"plan.{kind}" for kind in ("json", "pdf", "xlsx", "csv")}
    flags = [f"--{kind}={path}" for kind, path in files.items()]
    flags += ["--model", model, "--sections", "moves, Handover", "--paper", "Letter", "--title", "La Spezia"]
    bare = {k: v for k, v in os.environ.items() if k not in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")}
    command = [sys.executable, "-m", "app", "plan", book, *flags]
    run = subprocess.run(
        command, cwd=Path(__file__).parents[2], env=bare, capture_output=True, encoding="utf-8"
    )
    assert run.returncode == 0, run.stderr
    count = len(api.load(files["json"]).moves)
    moves, handover = (" ".join(page.extract_text().split()) for page in PdfReader(files["pdf"]).pages)
    assert moves.startswith("La Spezia") and "Handover at" in handover
    assert moves.count(" track ") == 2 * count > 0
    assert (
        load_workbook(files["xlsx"])["Moves"].max_row
        == len(files["csv"].read_bytes().splitlines())
        == count + 1
    )


def test_packs_combine_with_sections_and_are_not_the_default(qapp, book, tmp_path):
    def titles(*flags):
        assert main(["plan", book, "--pdf", str(tmp_path / "plan.pdf"), *flags]) == 0
        text = " ".join(page.extract_text() for page in PdfReader(tmp_path / "plan.pdf").pages)
        names = "for the dispatcher", "Summary", "Duty sheet", "Work list", "Cars at each place"
        return {name for name in names if name in " ".join(text.split())}

    assert titles() == {"Summary", "Duty sheet", "Work list", "Cars at each place"}
    assert titles("--sections", "dispatcher,Crews") == {"for the dispatcher", "Duty sheet"}
    assert titles("--sections", "terminals,summary,duties") == {"Work list", "Summary", "Duty sheet"}


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--pdf a.pdf --shift 1999-01-01T10:00", "outside the plan"),
        ("--sections moves", "give --pdf too"),
        ("--csv a --xlsx a", "named twice"),
        ("--xlsx port.xlsx", "one of the workbooks"),
        ("--pdf nowhere/a.pdf", "does not exist"),
    ],
)
def test_what_cannot_be_written_is_refused_before_the_search(
    book, tmp_path, monkeypatch, capsys, flags, message
):
    monkeypatch.chdir(tmp_path)
    assert main(["plan", book, *flags.split()]) == 2
    out, err = capsys.readouterr()
    assert message in err and not out


def test_an_unknown_section_is_answered_with_the_known_ones(book, capsys):
    with pytest.raises(SystemExit):
        main(["plan", book, "--pdf", "a.pdf", "--sections", "move"])
    assert "choose among amendments, summary, moves, duties" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("number", "message"), [(errno.EACCES, "open in another program"), (errno.ENOSPC, "disk is full")]
)
@pytest.mark.parametrize("kind", ["xlsx", "csv", "pdf"])
def test_a_file_that_fails_costs_neither_its_old_self_nor_the_others(
    qapp, book, tmp_path, monkeypatch, capsys, kind, number, message
):
    files = {each: tmp_path / f"plan.{each}" for each in ("xlsx", "csv", "pdf")}
    files[kind].write_text("old")
    rename = system_files._put_in_place

    def refuse(draft, target):
        if target.name == files[kind].name:
            raise OSError(number, os.strerror(number))
        return rename(draft, target)

    monkeypatch.setattr(system_files, "_put_in_place", refuse)
    assert main(["plan", book, *(f"--{each}={path}" for each, path in files.items())]) == 2
    out, err = capsys.readouterr()
    assert message in err and "on time" in out
    assert files[kind].read_text() == "old"
    assert {path.name for path in tmp_path.iterdir()} == {"port.xlsx", "plan.xlsx", "plan.csv", "plan.pdf"}
