"""Times whose meaning lies partly in their column, their neighbours or the night."""

from datetime import date, time, timedelta

import pytest

from app.workbook import load_book, read_book, read_workbooks, save_book_as
from tests.workbook.sheets import on, port, problems_in, spots


@pytest.fixture
def night(write):
    """A plan from 22:00 with an arrival for each of `cells`, which may have a Date each."""

    def night(*cells, dates=(), start=None, hours=8, zone=None):
        rows = [[str(n), "A", cell, "Migliarina", 8, *dates[n : n + 1]] for n, cell in enumerate(cells)]
        settings = [["Setting", "Value"], ["Start", start or on(22)], ["Hours", hours], ["Time zone", zone]]
        titles = ["Train", "Direction", "Time", "Station", "A20", "Date"]
        return write(sheets=port(Trains=[titles, *rows], Settings=settings, Closures=None))

    return night


def times(reading):
    return [train.time for train in reading.scenario.trains]


@pytest.mark.parametrize(
    ("cells", "noted"),
    [
        (("22:30", "00:45", "06:00"), False),
        (("10:30 PM", "12:45 a.m.", "6 am"), False),
        (("22.30", "24.45", "0600"), False),
        ((22.3, 0.45, 6), True),
        ((2230, 45, 600), True),
        ((0.9375, 0.03125, 0.25), True),
        (("0,9375", "0,03125", "0,25"), True),
    ],
)
def test_a_shift_that_crosses_midnight(night, tmp_path, cells, noted):
    book = load_book([night(*cells, hours=9)])
    reading, saved = read_book(book), read_book(save_book_as(book, tmp_path / "new.xlsx"))
    assert times(reading) == times(saved) == [on(22, 30), on(0, 45, day=3), on(6, day=3)]
    assert bool(reading.notes) == noted


@pytest.mark.parametrize(
    ("cells", "words"),
    [((22.5, 23.25), "22:50 or 22:30"), ((22.3, 23.75), "22:30 or 22:18"), ((0.25, 0.5), "00:25 or 06:00")],
)
def test_numbers_that_their_column_does_not_explain(night, cells, words):
    problems = problems_in(night(*cells))
    assert spots(problems) == ["Trains!C2", "Trains!C3"] and words in problems[0].message


@pytest.mark.parametrize(
    "cells",
    [
        ("24:00", "25:30"),
        ("24.00", "01:30 +1"),
        (2400, 2530),
        (24, 25.3),
        (1, 1.0625),
        (timedelta(hours=24), timedelta(hours=25.5)),
    ],
)
@pytest.mark.parametrize("dates", [(), (date(2026, 3, 2), "2/3/26")])
def test_hours_past_24_are_on_the_next_day(night, cells, dates):
    assert times(read_workbooks([night(*cells, dates=dates)])) == [on(0, day=3), on(1, 30, day=3)]


def test_other_ways_to_write_a_date(night):
    path = night("23:00", "23:00", "23:00", dates=(46083, 20260302, "lun 2 mar 2026"))
    assert times(read_workbooks([path])) == [on(23)] * 3


def test_the_evenings_date_on_a_morning_train_is_pointed_out(night):
    reading = read_workbooks([night(time(23), time(1), dates=(date(2026, 3, 2),) * 2)])
    assert times(reading) == [on(23), on(1)] and spots(reading.notes) == ["Trains!C3"]


def test_dates_with_no_times_are_pointed_out(night):
    (note,) = read_workbooks([night(date(2026, 3, 3), date(2026, 3, 4))]).notes
    assert "midnight" in note.message


@pytest.mark.parametrize(("start", "hours"), [("2026-03-28 22:00", 6), ("2026-10-24 22:00", 8)])
def test_both_nights_when_the_clocks_change_have_their_true_length(night, start, hours):
    scenario = read_workbooks([night("05:00", start=start, hours=10, zone="Europe/Rome")]).scenario
    (train,), clock = scenario.trains, scenario.clock
    assert clock.floor(train.time) == hours * 4
    assert clock.label(clock.time(hours * 4)).startswith("05:00 ")
