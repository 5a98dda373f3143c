"""Closures with no Until, from day to day on the command line."""

from datetime import datetime, timedelta

import pytest

from app import api
from app.cli import main
from tests.gui.small_port import NETWORK, write_sheets

MONDAY, DAY = datetime(2026, 3, 2), timedelta(days=1)
FAILURE = MONDAY.replace(hour=10)
TRAINS = [
    ("Train", "Direction", "Time", "Station", "A20", "Due"),
    ("1", "arrival", "02:00", "Main", 16, "05:00"),
    ("2", "departure", "08:00", "Main", 16),
]


@pytest.fixture
def day(tmp_path, capsys):
    """Plans a day from its own workbook and the plan of the day before."""

    def day(number, *closures, ahead=0):
        settings = [("Start", MONDAY + number * DAY), ("Hours", 24), ("Empty wagons", "kept")]
        sheets = {
            "Settings": [("Setting", "Value"), *settings],
            "Links": [NETWORK["Links"][0], ("Quay", "Main", 2, 15)],
            "Locomotives": [NETWORK["Locomotives"][0], ("Port", 2, "Quay, Main")],
            "Trains": TRAINS,
            "Closures": [("What", "Place", "Which", "From", "Until"), *closures],
        }
        book, path = write_sheets(tmp_path / f"{number}.xlsx", NETWORK | sheets), tmp_path / f"{number}.json"
        earlier = ["--from-plan", tmp_path / f"{number - 1}.json"] if number else []
        assert main(list(map(str, ["plan", book, *earlier, "--look-ahead", ahead, "--json", path]))) == 0
        notes = capsys.readouterr().err
        assert main(["check", str(book), "--plan", str(path)]) == 0
        return api.load(path), notes

    return day


def since(plan):
    return [closure.start for closure in plan.basis.lasting]


def test_a_failed_locomotive_stays_out_until_a_row_ends_that(day):
    day(0, ("locomotive", "Port", "1", FAILURE))
    for number in (1, 2):
        plan, notes = day(number)
        assert {move.locomotive for move in plan.moves} == {"Port 2"}
        assert "Locomotive Port 1: out of use since 2026-03-02 10:00" in notes
    other = ("locomotive", "Port", "2", MONDAY + 3 * DAY, MONDAY + 4 * DAY)
    plan, notes = day(3, ("locomotive", "Port", "1", FAILURE, MONDAY + 3 * DAY), other)
    assert {move.locomotive for move in plan.moves} == {"Port 1"} and "out of use" not in notes
    assert since(day(4)[0]) == []


def test_a_from_with_no_date_is_one_closure_from_its_first_day_on(day):
    row = ("link", "Quay", "Main", "10:00")
    plan, notes = day(0, row, ahead=12)
    assert since(plan) == [FAILURE] and "closed from 2026-03-02 10:00" in notes
    # Counted twice, it would close both tracks of the link.
    assert since(day(1, row)[0]) == [FAILURE]
    assert since(day(2, (*row, MONDAY + 2 * DAY + timedelta(hours=12)))[0]) == []


def test_a_nightly_closure_does_not_end_a_failure_and_each_track_of_a_link_counts(day):
    row = ("link", "Quay", "Main", FAILURE)
    day(0, row, row)
    assert since(day(1, row, ("link", "Quay", "Main", "23:00", "01:00"))[0]) == [FAILURE, FAILURE]


def test_an_open_closure_may_begin_in_the_look_ahead(day):
    begins = MONDAY + DAY + timedelta(hours=1)
    assert since(day(0, ("locomotive", "Port", "1", begins), ahead=4)[0]) == [begins]
