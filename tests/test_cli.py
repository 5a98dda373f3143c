"""The commands, as a user or a script runs them."""

import json
import os
import subprocess
import sys

import openpyxl
import pytest

from app import api
from app.cli import main
from app.workbook.examples import example_path

NIGHT = str(example_path("night"))


def run(capsys, *arguments):
    status = main([str(each) for each in arguments])
    return status, *capsys.readouterr()


@pytest.fixture(scope="module")
def planned(tmp_path_factory):
    path = tmp_path_factory.mktemp("plan") / "night.json"
    assert main(["plan", NIGHT, "--json", str(path)]) == 0
    return path


def test_the_plan_file_has_what_scripts_rely_on(planned):
    plan = json.loads(planned.read_text())
    assert (plan["format"], plan["model"], plan["status"]) == (1, "dispatch", "optimal")
    assert 0.999 * plan["cost"] <= plan["bound"] <= plan["cost"]
    assert [train["late"] for train in plan["trains"]] == [0] * 10
    assert set(plan["moves"][0]) == {
        "id",
        "train",
        "part",
        "flow",
        "cars",
        "from",
        "to",
        "start",
        "end",
        "locomotive",
    }


def test_the_same_input_gives_the_same_output_and_progress_goes_elsewhere():
    runs = [
        subprocess.run(
            [sys.executable, "-m", "app", "plan", NIGHT],
            capture_output=True,
            text=True,
            check=True,
            env=os.environ | {"PYTHONHASHSEED": seed},
        )
        for seed in "12"
    ]
    assert runs[0].stdout == runs[1].stdout
    assert "All 10 trains on time" in runs[0].stdout
    assert "gap" in runs[0].stderr


def test_check_passes_the_plan_and_catches_a_changed_one(capsys, planned, tmp_path):
    status, out, _ = run(capsys, "check", NIGHT, "--plan", planned)
    assert (status, "keeps every rule" in out) == (0, True)
    plan = json.loads(planned.read_text())
    plan["moves"][0]["locomotive"] = "Port 9"
    (changed := tmp_path / "changed.json").write_text(json.dumps(plan))
    status, out, _ = run(capsys, "check", NIGHT, "--plan", changed)
    assert (status, "no locomotive called Port 9" in out) == (1, True)


def test_every_input_error_is_told_at_once_with_its_cell(capsys, tmp_path):
    book = openpyxl.load_workbook(NIGHT)
    sheet = book["Trains"]
    station = next(cell.column_letter for cell in sheet[1] if cell.value == "Station")
    sheet[f"{station}2"], sheet[f"{station}3"] = "Migliarna", "Atlantis"
    book.save(path := tmp_path / "bad.xlsx")
    status, out, err = run(capsys, "plan", path)
    assert (status, out) == (2, "")
    assert all(word in err for word in ("bad.xlsx", "Trains", f"{station}2", f"{station}3", "Migliarina"))


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["plan", "missing.xlsx"], "missing.xlsx"),
        (["plan", NIGHT, "--json", NIGHT], "one of the workbooks"),
        (["plan", NIGHT, "--json", "nowhere/plan.json"], "does not exist"),
        (["check", NIGHT, "--plan", NIGHT], "no plan file"),
        (["export", NIGHT, "--to", "model.txt"], ".mps or .lp"),
    ],
)
def test_bad_input_ends_with_status_2(capsys, arguments, words):
    status, _, err = run(capsys, *arguments)
    assert (status, words in err) == (2, True)


@pytest.mark.parametrize(
    "flags", [["--gap", "2"], ["--time-limit", "nan"], ["--start", "soon"], ["--hours", "0"]]
)
def test_bad_flags_end_with_status_2(capsys, flags):
    with pytest.raises(SystemExit) as ended:
        main(["plan", NIGHT, *flags])
    assert ended.value.code == 2
    assert flags[0] in capsys.readouterr().err


def test_the_examples_are_written_and_in_order(capsys, tmp_path):
    status, out, _ = run(capsys, "examples", tmp_path / "new")
    assert (status, len(out.splitlines())) == (0, 3)
    assert run(capsys, "check", next((tmp_path / "new").glob("*day*")))[0] == 0


def test_a_script_reads_solves_checks_and_stores(tmp_path):
    scenario, heard = api.read(NIGHT, hours=3), []
    plan = api.solve(scenario, on_progress=heard.append)
    api.save(plan, tmp_path / "plan.json")
    assert api.check(scenario, api.load(tmp_path / "plan.json")).cost == plan.cost
    assert [each.plan.cost for each in heard if each.plan][-1] == plan.cost
