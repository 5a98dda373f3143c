"""Times, numbers and days as people write them."""

from datetime import datetime, time, timedelta

import pytest

from app.workbook import parse_moment
from app.workbook.cells.days import read_days
from app.workbook.cells.values import read_value
from app.workbook.problems import ReadError
from app.workbook.schema import CAR_COUNT, LINKS, SETTING_ROWS, TRACKS, TRAINS
from tests.workbook.sheets import on

TIME, LENGTH, MINUTES = (
    TRAINS.column_titled("Time"),
    TRACKS.column_titled("Length"),
    LINKS.column_titled("Time"),
)


@pytest.mark.parametrize(
    "cell",
    [
        "22:30",
        "22.30",
        "22h30",
        "2230",
        2230,
        "10:30 pm",
        "22:30:00",
        "22,30",
        "ore 22.30",
        "0.9375",
        time(22, 29, 59),
        0.9375,
    ],
)
def test_a_time_of_day(cell):
    assert read_value(cell, TIME) == timedelta(hours=22, minutes=30)


@pytest.mark.parametrize(
    "cell",
    [
        *("2026-03-02 22:30", "2026-03-02T22:30", "2026/3/2 22.30", "46083,9375", 46083.93749999),
        *(
            "2 Mar 2026 22:30",
            "Mon 2 Mar 2026 22:30",
            "02MAR26 2230",
            "02-mar-26 22:30",
            "2 marzo 2026, 22:30",
            "March 2, 2026 10:30 PM",
        ),
        datetime(2026, 3, 2, 22, 29, 59, 999_000),
    ],
)
def test_a_date_and_time(cell):
    assert read_value(cell, TIME) == on(22, 30)


@pytest.mark.parametrize(
    "cell",
    ["soon", "22:61", 7.3, 0.25, 22, True, "2026-02-30 10:00", "2026-03-02", "Sun 2026-03-02 10:00", -1],
)
def test_a_doubtful_time_is_refused(cell):
    with pytest.raises(ReadError, match="22:30"):
        read_value(cell, TIME)


@pytest.mark.parametrize(
    ("cell", "name"), [(1.0, "1"), ("1.0", "1"), ("4,0", "4"), ("1.10", "1.10"), (" 04410", "04410")]
)
def test_a_name(cell, name):
    assert read_value(cell, TRACKS.column_titled("Track")) == name


def test_a_moment_on_the_command_line():
    assert (parse_moment("6:15"), parse_moment("13/03/2026 06:00")) == (time(6, 15), on(6, day=13))
    with pytest.raises(ValueError, match="2026-03-02 06:00 or 2026-02-03 06:00"):
        parse_moment("02/03/2026 06:00")


@pytest.mark.parametrize(
    ("cell", "number"),
    [
        ("600", 600),
        ("19,5", 19.5),
        ("1.2005E+03", 1200.5),
        ("1,200E+03", 1200),
        ("600 m", 600),
        ("0,6 km", 600),
        ("1,200.5", 1200.5),
        ("1'200", 1200),
        ("1.200,5", 1200.5),
        ("1\u00a0200", 1200),
    ],
)
def test_a_length(cell, number):
    assert read_value(cell, LENGTH) == number


@pytest.mark.parametrize("cell", ["1.200", "1,200", "600 ft", "six", True, on(1), float("nan"), float("inf")])
def test_a_doubtful_length_is_refused(cell):
    with pytest.raises(ReadError):
        read_value(cell, LENGTH)


@pytest.mark.parametrize("cell", [135, "135 min", "2:15", "2h15", "2,25 ore", time(2, 15)])
def test_a_duration(cell):
    assert read_value(cell, MINUTES) == 135


def test_counts_and_costs_take_their_own_units():
    cost = SETTING_ROWS.column_titled("Late cost")
    assert [read_value("16 carri", CAR_COUNT), read_value("€ 2.000,50", cost)] == [16, 2000.5]
    with pytest.raises(ReadError):
        read_value("16 m", CAR_COUNT)


@pytest.mark.parametrize(
    ("text", "days"),
    [
        ("Mo-Fr", {0, 1, 2, 3, 4}),
        ("lun-ven", {0, 1, 2, 3, 4}),
        ("da lunedì a venerdì", {0, 1, 2, 3, 4}),
        ("Fri to Tue", {4, 5, 6, 0, 1}),
        ("1111100", {0, 1, 2, 3, 4}),
        ("1-3-5--", {0, 2, 4}),
        ("L.M.V..", {0, 2, 4}),
        ("1-3, 6", {0, 1, 2, 5}),
        ("Mon and Thurs", {0, 3}),
        ("135", {0, 2, 4}),
        ("0000011", {5, 6}),
        ("sab, dom", {5, 6}),
        ("Sat – Mon", {5, 6, 0}),
    ],
)
def test_days(text, days):
    assert read_days(text) == days


@pytest.mark.parametrize("text", ["11", "111100", "feriali", "T", "8", "Mo-We-Fr"])
def test_doubtful_days_are_refused(text):
    with pytest.raises(ReadError):
        read_days(text)
