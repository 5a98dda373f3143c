"""`manovra stress` and `manovra.stress`."""

import json
from datetime import timedelta

import openpyxl
import pytest
from pypdf import PdfReader

from app import api
from app.cli import main
from tests.gui.small_port import small_port


@pytest.fixture
def book(tmp_path, monkeypatch):
    monkeypatch.setenv("MANOVRA_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("LANGUAGE", "en")
    monkeypatch.chdir(tmp_path)
    return small_port(tmp_path / "port.xlsx")


def stress(book, *flags):
    assert main(["stress", str(book), "--json", "stress.json", *flags]) == 0
    return json.loads((book.parent / "stress.json").read_text())


def log_of(book, days, minutes):
    train = next(t for t in api.read(book).to_run if t.direction == "arrival")
    log = openpyxl.Workbook()
    log.active.title = "Log"
    log.active.append(["Time", "Event", "Train"])
    for day in range(1, days + 1):
        log.active.append([train.time + timedelta(days=-day, minutes=minutes), "arrived", train.number])
    log.save(path := book.with_name("log.xlsx"))
    return str(path)


def test_it_writes_the_same_figures_everywhere(book, capsys, qapp):
    assert main(["plan", str(book), "--json", "plan.json"]) == 0
    found = stress(
        book, "--plan", "plan.json", "--runs", "200", "--seed", "3", "--xlsx", "s.xlsx", "--pdf", "s.pdf"
    )
    plan = api.load("plan.json")
    assert found == api.stress(api.read(book), plan, runs=200, seed=3)
    assert (found["format"], found["runs"]) == (1, 200)
    assert [each["train"] for each in found["trains"]] == [
        c.train for c in plan.trains if c.direction == "departure"
    ]
    sentence = f"{found['on_time']:.0%} of departures leave on time"
    assert sentence in capsys.readouterr().out
    assert sentence in " ".join(PdfReader("s.pdf").pages[0].extract_text().split())
    assert sentence in str(list(openpyxl.load_workbook("s.xlsx")["Summary"].values))


def test_with_no_deviation_all_is_on_time(book):
    assert stress(book, "--arrivals", "none", "--overrun", "0")["on_time"] == 1


def test_arrivals_are_drawn_from_a_log(book):
    early, late = (stress(book, "--arrivals", log_of(book, 12, m), "--overrun", "0") for m in (-20, 400))
    assert late["on_time"] < early["on_time"] == 1


def test_a_short_log_is_refused_with_a_remedy(book, capsys):
    assert main(["stress", str(book), "--arrivals", log_of(book, 3, 10)]) == 2
    assert "log.xlsx has too few logged arrivals to draw from: 3, and at least 10" in capsys.readouterr().err


@pytest.mark.parametrize(
    "flags", [["--overrun", "-1"], ["--overrun", "nan"], ["--runs", "0"], ["--arrivals", "tipical"]]
)
def test_a_bad_flag_is_named(book, capsys, flags):
    with pytest.raises(SystemExit, match="2"):
        main(["stress", str(book), *flags])
    assert flags[0] in capsys.readouterr().err.splitlines()[-1]


def test_a_plan_is_neither_written_over_nor_tested_if_it_counts_cars(book, capsys):
    assert main(["plan", str(book), "--json", "plan.json", "--robust"]) == 0
    assert main(["stress", str(book), "--plan", "plan.json", "--json", "plan.json"]) == 2
    assert main(["stress", str(book), "--model", "flow"]) == 2
    assert "only for a shift plan" in capsys.readouterr().err
    assert api.load("plan.json").found


def test_runs_with_replanning_go_on_where_they_stopped(book, monkeypatch, capsys):
    monkeypatch.setattr("app.studies.journal.Journal.forget", lambda _: None)
    stress(book, "--replan", "--runs", "2", "--jobs", "1")
    found = stress(book, "--replan", "--runs", "3", "--jobs", "1")
    assert "Plans taken from an earlier run: 2." in capsys.readouterr().err
    scenario = api.read(book)
    assert found == api.stress(scenario, api.solve(scenario), runs=3, replan=True)
