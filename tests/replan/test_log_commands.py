"""A shift that is run from a workbook's Log sheet, on the command line and from Python."""

import json
from datetime import datetime, timedelta

import openpyxl
import pytest

from app import api
from app.cli import main
from app.work.decisions import Decisions, read_input
from app.work.saved_work import Planned, Work, load_work, save_work
from app.workbook import load_book
from tests.replan.test_commands import NETWORK
from tests.workbook.sheets import workbook

TITLES = ("Time", "Event", "Train", "Place", "Track", "Cause", "A")
CAME = ("22:47", "arrived", "11", "Main", "2", "Main line")
MOVED = ("23:41", "moved", "11", "Quay", "2")
MINUTE = timedelta(minutes=1)


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(*arguments, status=0):
        ended = main([str(each) for each in arguments])
        out, err = capsys.readouterr()
        assert ended == status, out + err
        return out + err

    return run


@pytest.fixture
def night(tmp_path, run):
    """Writes these facts, continues the night's first plan, checks the result, and returns it."""
    trains = [
        ("Train", "Direction", "Time", "Station", "Wagons from", "A"),
        ("11", "arrival", "22:30", "Main", None, 8),
        ("12", "departure", "04:00", "Main", "11"),
        ("13", "arrival", "06:20", "Main", None, 8),
    ]
    settings = [("Setting", "Value"), ("Start", "2026-03-02 22:00"), ("Time zone", "Europe/Rome")]
    workbook({"Settings": settings, **NETWORK, "Trains": trains}).save(tmp_path / "port.xlsx")
    run("plan", "port.xlsx", "--json", "first.json")

    def night(facts, *flags):
        workbook({"Log": [TITLES, *facts]}).save(tmp_path / "log.xlsx")
        books = "port.xlsx", "log.xlsx"
        said = run("plan", *books, "--from-plan", "first.json", "--json", "new.json", *flags)
        run("check", *books, "--plan", "new.json")
        return json.loads((tmp_path / "new.json").read_text()), said

    return night


def clock(written):
    return written[11:16]


def test_a_replan_holds_the_facts_and_keeps_the_ids(night):
    plan, _ = night([CAME, MOVED], "--now", "23:45")
    came, move = plan["trains"][0], plan["moves"][0]
    assert (clock(came["time"]), came["late"], came["track"], came["actual"]) == ("22:47", 17, "2", True)
    assert (clock(move["end"]), move["to"]["track"], move["actual"]) == ("23:41", "2", True)
    assert [each["id"] for each in plan["moves"]] == [each.id for each in api.load("first.json").moves]


def test_with_no_now_it_starts_at_the_latest_fact(night):
    plan, said = night([MOVED, CAME, ("05:00", "expected", "12")])
    assert "starts at 23:41" in said and clock(plan["replans"][0]["time"]) == "23:41"


@pytest.mark.parametrize("now", ["06:00", "06:25", "2026-03-03 09:00"])
def test_after_the_end_the_last_facts_are_recorded(night, now):
    plan, _ = night([CAME, ("05:56", "departed", "12")], "--now", now)
    assert (plan["trains"][1]["late"], plan["trains"][1]["actual"]) == (116, True)


def test_a_now_before_the_start_is_refused(night, run):
    night([CAME], "--now", "23:00")
    said = run("plan", "port.xlsx", "log.xlsx", "--from-plan", "first.json", "--now", "21:50", status=2)
    assert "outside the plan" in said


@pytest.mark.parametrize("flags", [(), ("--trust-workbook",)])
def test_not_done_goes_with_facts(night, flags):
    first = api.load("first.json").moves[0]
    plan, _ = night([CAME], "--now", "03:30", "--not-done", f"{first.id}-{first.id}", *flags)
    assert (plan["moves"][0]["id"], clock(plan["moves"][0]["start"])) == (first.id, "03:30")


def test_a_cancelled_and_an_extra_train(night):
    extra = ("23:10", "arrived", "X1", "Main", "1", None, 4)
    plan, _ = night([CAME, extra, ("23:12", "cancelled", "12")], "--now", "23:15")
    assert [call["train"] for call in plan["trains"]] == ["11", "X1"]
    assert (plan["trains"][1]["actual"], clock(plan["trains"][1]["time"])) == (True, "23:10")


def test_the_next_shift_starts_from_the_facts(night):
    plan, _ = night([("05:48", "arrived", "13", "Main", "2")], "--start", "06:00")
    assert plan["trains"] == [] and plan["moves"][0]["from"] == {"place": "Main", "track": "2"}


@pytest.mark.parametrize("name", ["day.xlsx", "yard-day.xlsx"])
def test_a_real_day_from_python_and_as_saved_work(cases, tmp_path, name):
    first = api.solve(api.read(cases / name), gap=0.2)
    came = next(call for call in first.trains if call.direction is api.Direction.ARRIVAL)
    move = next(move for move in first.moves if move.train == came.train)
    times = came.time + 23 * MINUTE, move.end + 38 * MINUTE
    rows = [(times[0], "arrived", came.train), (times[1], "moved", came.train, move.destination.place)]
    book, path = openpyxl.load_workbook(cases / name), tmp_path / name
    sheet = book.create_sheet("Log")
    for row in (TITLES[:4], *((row[0].replace(tzinfo=None), *row[1:]) for row in rows)):
        sheet.append(row)
    book.save(path)

    result = api.replan(api.read_for(first, path), first, times[1], gap=0.2)
    api.save(result.plan, tmp_path / "plan.json")
    plan = api.load(tmp_path / "plan.json")
    assert api.check(api.read_for(plan, path), plan).passed
    assert [(each.id, each.end) for each in plan.moves if each.actual] == [(move.id, times[1])]

    book, decisions = load_book([path]), Decisions(look_ahead=None if first.basis.shift_end else 0)
    source = read_input(book, plan.model, decisions).scenario
    planned = Planned(book, result.scenario, plan, datetime(2026, 3, 3), decisions, first, source)
    save_work(Work(book, planned=planned, decisions=decisions), tmp_path / "shift.manovra")
    reopened = load_work(tmp_path / "shift.manovra").planned
    assert (reopened.plan, reopened.previous.moves) == (plan, first.moves)
    assert reopened.is_for(source, plan.model)
