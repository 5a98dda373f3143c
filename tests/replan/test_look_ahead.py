"""How far `auto` looks, worked out on paper, and shifts in a row on the command line."""

import json
from dataclasses import replace
from datetime import datetime, timedelta

import pytest

from app import api
from app.cli import main
from solver.replan import departures_ahead, look_ahead_hours
from solver.timetable import Duty
from tests.gui.small_port import NETWORK, write_sheets
from tests.support.ports import arrival, at, closed, departure, port, station, terminal

SLOW = [terminal(rate=8), station()]


def shift(*trains, duties=(), **more):
    """It ends at step 8. Cranes take 4 steps a train and the run 1, and the reserve is 4."""
    return replace(port(*trains, steps=200, places=SLOW, **more), shift_end=at(8), duties=duties)


CASES = {
    "nothing to come": (shift(departure("9", 6)), 0),
    "the next shift has time for it": (shift(departure("9", 17)), 1),
    "the next shift has not": (shift(departure("9", 16)), 3),
    "its cargo is not ready in this shift": (shift(departure("9", 16, ready=8)), 1),
    "a later train takes the cranes": (shift(departure("8", 20), departure("9", 20)), 4),
    "the cranes will stop": (shift(departure("9", 40), closures=[closed("crane", "Quay", None, 10, 38)]), 9),
    "the link will close": (shift(departure("9", 40), closures=[closed("link", "Quay", "Main", 10, 44)]), 9),
    "the crew goes home": (shift(departure("9", 100), duties=(Duty("Port 1", at(0), at(12)),)), 24),
    "its slot ends": (shift(departure("9", 40, slot_until=at(10))), 9),
    "an arrival is to be unloaded": (shift(arrival("1", 7)), 3),
    "its cargo is due": (shift(arrival("1", 7, due=32)), 6),
    "its wagons leave again": (shift(arrival("1", 0), departure("9", 47, wagons_from="1")), 10),
    "they are paired": (shift(arrival("1", 0), departure("9", 47), empty_wagons="kept"), 10),
    "they stay for days": (shift(arrival("1", 0), departure("9", 190, wagons_from="1")), 1),
}


@pytest.mark.parametrize(("scenario", "hours"), CASES.values(), ids=CASES)
def test_how_far_auto_looks(scenario, hours):
    assert look_ahead_hours(scenario) == hours


def test_only_the_departures_that_cannot_wait_are_named():
    scenario = port(departure("8", 16), departure("9", 30), places=SLOW)
    assert [train.number for train in departures_ahead(scenario)] == ["8"]


def workbook(path, setting):
    settings = NETWORK["Settings"] + [("Look ahead (h)", setting)] * (setting is not None)
    trains = [("Train", "Direction", "Time", "Station", "A20"), ("9", "departure", "14:15", "Main", 16)]
    return write_sheets(path, {**NETWORK, "Settings": settings, "Trains": trains})


@pytest.mark.parametrize(
    ("setting", "given", "hours"),
    [(None, None, 0), (3, None, 3), ("auto", None, 1), ("auto", 0, 0), (None, "auto", 1), ("auto", 2, 2)],
)
def test_the_flag_and_the_argument_overrule_the_setting(tmp_path, setting, given, hours):
    book, path = workbook(tmp_path / "port.xlsx", setting), tmp_path / "plan.json"
    flags = [] if given is None else ["--look-ahead", str(given)]
    assert main(["plan", str(book), "--json", str(path), *flags]) == 0
    assert main(["check", str(book), "--plan", str(path)]) == 0
    assert main(["plan", str(book), "--from-plan", str(path), "--now", "09:00", "--json", str(path)]) == 0
    end = datetime(2026, 3, 2, 14)
    for plan in (api.load(path), api.solve(api.read(book, look_ahead=given))):
        assert (plan.basis.shift_end, plan.basis.end) == (
            end if hours else None,
            end + timedelta(hours=hours),
        )
        assert api.check(api.read_for(plan, book), plan).passed


def test_the_flow_model_ignores_the_setting(tmp_path):
    assert api.read(workbook(tmp_path / "port.xlsx", 3), model="flow").shift_end is None


def test_a_look_ahead_that_is_no_number_is_refused(tmp_path, capsys):
    book = workbook(tmp_path / "port.xlsx", None)
    with pytest.raises(ValueError, match="look_ahead"):
        api.read(book, look_ahead="far")
    with pytest.raises(SystemExit):
        main(["plan", str(book), "--look-ahead", "far"])
    assert "give auto, or a number of hours" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("name", "shifts"),
    [("day", 3), ("yard-day", 3), pytest.param("real-week", 21, marks=pytest.mark.slow)],
)
def test_shifts_in_a_row_have_no_late_train(cases, tmp_path, name, shifts):
    book, path, earlier, run = cases / f"{name}.xlsx", tmp_path / "plan.json", [], set()
    whole = api.read(book, look_ahead=0)
    for number in range(shifts):
        start = whole.clock.start + timedelta(hours=8 * number)
        hours = ["--start", f"{start:%Y-%m-%d %H:%M}", "--hours", "8", "--look-ahead", "auto"]
        assert main(["plan", str(book), *hours, "--gap", "0.01", "--json", str(path), *earlier]) == 0
        assert main(["check", str(book), "--plan", str(path)]) == 0
        trains = json.loads(path.read_text())["trains"]
        assert all(train["time"] and not train["late"] for train in trains)
        run |= {train["train"] for train in trains}
        earlier = ["--from-plan", str(path)]
    assert run == {train.number for train in whole.to_run}
