"""What happened on the day, and tested remedies, as changes to workbooks of every layout."""

from dataclasses import replace
from datetime import time, timedelta

import pytest

from app.gui.replanning.book_edits import disruptions
from app.gui.replanning.book_edits.remedies import with_remedy
from app.gui.replanning.dialogs.time_field import TimeField
from app.workbook import load_book, read_book
from solver.clock import Clock
from solver.explain import Measure, Remedy
from solver.plan import Spot
from solver.timetable import Closed, Closure, Duty
from tests.gui.small_port import NETWORK, at, write_sheets

DAY = timedelta(days=1)
TITLES = ("Train", "Direction", "Time", "Station", "A20", "Due", "Wagons from", "Track")
LAYOUTS = {
    "dated": [
        TITLES,
        ("1", "arr", at(7), "Main", 16, at(8), None, "1"),
        ("2", "dep", at(12), "Main", None, None, "1"),
    ],
    "regular": [
        TITLES,
        ("1", "arr", time(7), "Main", 16, time(8)),
        ("2", "dep", time(12), "Main", None, None, "1"),
    ],
    "date column": [
        (*TITLES, "Date"),
        ("1", "arr", time(7), "Main", 16, time(8), None, None, at(0)),
        ("2", "dep", time(12), "Main", None, None, "1", None, at(0)),
    ],
}
CLOSURE = Closure(Closed.LOCOMOTIVE, "Port", "Port 1", at(7), at(9))
OTHERS = {
    "Closures": [("What", "Place", "Which", "From", "Until"), ("loco", "port", 1, at(7), at(9))],
    "Standing": [("Place", "Track", "Load", "A20"), ("Quay", "2", "empty", 4)],
}


@pytest.fixture
def opened(tmp_path):
    def opened(layout):
        book = load_book(
            [write_sheets(tmp_path / "port.xlsx", {**NETWORK, **OTHERS, "Trains": LAYOUTS[layout]})]
        )
        return book, read_book(book).scenario

    return opened


def times(book, start=None):
    return {train.number: train.time for train in read_book(book, start=start).scenario.covered}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_another_time_moves_that_run_and_its_due(opened, layout):
    book, scenario = opened(layout)
    book = disruptions.with_train_at(book, scenario, scenario.train["1"], at(8, 15))
    assert times(book) == {"1": at(8, 15), "2": at(12)}
    trains = read_book(book).scenario.train
    assert (trains["1"].due, trains["2"].wagons_from) == (at(9, 15), "1")


def test_tomorrows_run_of_a_regular_train_is_spared(opened):
    book, scenario = opened("regular")
    edited = disruptions.with_train_at(book, scenario, scenario.train["1"], at(9))
    assert times(edited, at(6) + DAY) == {"1": at(7) + DAY, "2": at(12) + DAY}


@pytest.mark.parametrize(
    "remedy",
    [
        Remedy(Measure.REOPEN, "Port", "Port 1", at(8), closure=CLOSURE),
        Remedy(Measure.REOPEN, "Port", "Port 1", closure=CLOSURE),
        Remedy(Measure.LOCOMOTIVE, "Port"),
        Remedy(Measure.GANG, "Quay"),
        Remedy(Measure.CLEAR_TRACK, "Quay", "2"),
        Remedy(Measure.ANY_TRACK, "1"),
        Remedy(Measure.READY, "2", time=at(9)),
        Remedy(Measure.ARRIVAL, "1", time=at(6, 30)),
    ],
    ids=lambda remedy: remedy.measure.value,
)
def test_a_remedy_in_the_workbook_is_the_one_that_was_tested(opened, remedy):
    book, scenario = opened("dated")
    assert read_book(with_remedy(book, scenario, remedy)).scenario == remedy.applied_to(scenario) != scenario


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("210", at(2, 10) + DAY),
        ("23", at(23)),
        ("22.15", at(22, 15)),
        ("02:10 wed", at(2, 10) + 2 * DAY),
        ("02:10 +2", at(2, 10) + 2 * DAY),
        ("25", at(22)),
    ],
)
def test_a_typed_time_means_the_one_within_the_plan(typed, meant):
    field = TimeField(Clock(at(22), 32), at(22), DAY)
    field.lineEdit().setText(typed)
    field.interpretText()
    assert field.moment == meant


DUTY = Duty("Port 1", at(6), at(10), break_minutes=30)
YARD = {
    "Settings": [*NETWORK["Settings"], ("Empty wagons", "kept")],
    "Locomotives": [("Area", "Count", "Places", "Starts at"), ("Port", 2, "Quay, Main", "Quay, Main")],
    "Crews": [("Locomotive", "From", "Until", "Break (min)"), ("Port 1", at(6), at(10), 30)],
    "Standing": [("Train", "Place", "Track", "Load", "A20"), ("Spare", "Quay", "2", "empty", 18)],
    "Trains": [TITLES, ("1", "arr", at(7), "Main", 16), ("2", "dep", at(12), "Main", 16)],
}


@pytest.mark.parametrize(
    "remedy",
    [
        Remedy(Measure.LOCOMOTIVE, "Port"),
        Remedy(Measure.GANG, "Quay"),
        Remedy(Measure.SLOT, "1", time=at(8)),
        Remedy(Measure.STAY_LONGER, "Port 1", time=at(11), duty=DUTY),
        Remedy(Measure.START_EARLIER, "Port 1", time=at(5), duty=DUTY),
        Remedy(Measure.MOVE_BREAK, "Port 1", duty=DUTY),
        Remedy(Measure.CREW, "Port 1", duty=Duty("Port 1", at(10), at(14))),
        Remedy(Measure.OTHER_SET, "2", "Spare"),
        Remedy(Measure.FREE_SET, "2", spot=Spot("Quay", "1")),
        Remedy(Measure.REMOVE_SET, "Spare"),
    ],
    ids=lambda remedy: remedy.measure.value,
)
def test_a_remedy_of_the_yard_rules_in_the_workbook_is_the_one_that_was_tested(tmp_path, remedy):
    book = load_book([write_sheets(tmp_path / "port.xlsx", {**NETWORK, **YARD})])
    scenario = read_book(book).scenario
    written, tested = read_book(with_remedy(book, scenario, remedy)).scenario, remedy.applied_to(scenario)
    assert written.train == tested.train
    assert replace(written, trains=tested.trains) == tested != scenario
