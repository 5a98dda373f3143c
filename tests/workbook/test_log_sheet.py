"""The Log and Causes sheets, and the Expected and Status of trains."""

from datetime import time

import pytest

from app import api
from app.work.shift_input import read_shift
from app.workbook import load_book, read_book, read_workbooks, save_book_as
from app.workbook.building.facts import causes_in
from solver.log import Event, Fact
from solver.timetable import Part
from tests.workbook.sheets import on, port, problems_in, spots

TITLES = ["Time", "Event", "Train", "Place", "Track", "Began", "Cause", "Locomotive", "Set", "A20"]


@pytest.fixture
def read(write):
    return lambda **sheets: read_workbooks([write(sheets=port(**sheets))])


def timetable(*rows):
    titles = ["Train", "Direction", "Time", "Expected", "Status", "Due", "Wagons from", "Station", "A20"]
    return [titles, *([*row, *[None] * (7 - len(row)), "Migliarina", 16] for row in rows)]


def running(reading):
    return {train.number: (train.booked, train.time) for train in reading.scenario.to_run}


def test_no_sheet_differs_from_an_empty_one(read):
    assert (read().scenario.log, read(Log=[TITLES]).scenario.log) == (None, ())


def test_italian_titles_and_words(read):
    titles = ["Ora", "Evento", "Treno", "Parte", "Località", "Binario", "Locomotiva", "Inizio", "Nota"]
    reading = read(
        Registro=[titles, ["7.52", "Manovrato", "04410", "testa", "park", "iii", "port2", "7:20", 3]]
    )
    fact = Fact(on(7, 52), Event.MOVED, "04410", Part.FRONT, "Park", "III", "Port 2", on(7, 20), note="3")
    assert (reading.scenario.log, reading.notes) == ((fact,), ())


@pytest.mark.parametrize("look_ahead", [0, 30])
def test_times_of_day_belong_to_the_shift(write, look_ahead):
    settings = [["Setting", "Value"], ["Start", on(22)], ["Hours", 8]]
    rows = [
        ["21:50", "arrived", "1"],
        ["00:10", "moved", "1", "Quay", None, "23:55"],
        ["06:20", "unloaded", "1"],
    ]
    path = write(
        sheets=port(Settings=settings, Trains=timetable(["1", "arrival", on(22, 30)]), Log=[TITLES, *rows])
    )
    log = api.read(path, look_ahead=look_ahead).log
    assert [fact.time for fact in log] == [on(21, 50), on(0, 10, day=3), on(6, 20, day=3)]
    assert log[1].began == on(23, 55)


@pytest.mark.parametrize(
    ("row", "cell"),
    [
        (["07:10", "arived", "04410"], "B2"),
        (["07:10", "exploded", "04410"], "B2"),
        (["soon", "arrived", "04410"], "A2"),
        (["07:10", "arrived", "99"], "C2"),
        (["07:10", "arrived"], "C2"),
        (["07:10", "departed", "04410"], "B2"),
        (["07:10", "moved", "04410", "Quay", "9"], "E2"),
        (["07:10", "moved", "04410", "Quay", "1", on(8)], "F2"),
        (["07:10", "locomotive", None, "Quay", None, None, None, "Port 3"], "H2"),
        (["07:10", "detached", "04410", "Park", "III", None, None, None, "Bad", 17], "J2"),
    ],
)
def test_a_refusal_names_its_cell(write, row, cell):
    assert spots(problems_in(write(sheets=port(Log=[TITLES, row])))) == [f"Log!{cell}"]


def test_expected_moves_a_train_but_not_its_due(read):
    rows = [["in", "arrival", "05:30", "06:40", None, "06:30"], ["out", "arrival", on(17), "18:30"]]
    reading = read(Trains=timetable(*rows, ["early", "arrival", "09:00", "08:47"]))
    assert running(reading) == {"in": (on(5, 30), on(6, 40)), "early": (on(9), on(8, 47))}
    assert reading.scenario.train["in"].due == on(6, 30)


def test_one_run_of_a_regular_train(read):
    settings = [["Setting", "Value"], ["Start", on(6)], ["Hours", 72]]
    log = [TITLES, [on(7, day=4), "cancelled", "1/2026-03-04"]]
    reading = read(Settings=settings, Trains=timetable(["1", "arrival", time(9), on(10, 10, day=3)]), Log=log)
    assert running(reading) == {
        "1/2026-03-02": (on(9), on(9)),
        "1/2026-03-03": (on(9, day=3), on(10, 10, day=3)),
    }
    assert spots(reading.notes) == ["Log!B2"]


def test_a_notice_brings_a_regular_train_into_the_plan(read):
    reading = read(Trains=timetable(["1", "arrival", "05:00"]), Log=[TITLES, ["07:10", "expected", "1"]])
    assert running(reading) == {"1": (on(5), on(7, 10))}


def test_a_cancelled_arrival_leaves_its_departure_without_wagons(read):
    rows = [
        ["1", "arrival", on(7), None, "Soppresso"],
        ["2", "departure", on(15), None, "confirmed", None, "1"],
    ]
    reading = read(Trains=timetable(*rows))
    assert list(running(reading)) == ["2"] and reading.scenario.train["2"].wagons_from is None
    assert spots(reading.notes) == ["Trains!E2", "Trains!G3", "Trains!E3"]


def test_a_misspelt_status_is_refused(write):
    path = write(sheets=port(Trains=timetable(["1", "arrival", on(7), None, "canceld"])))
    assert spots(problems_in(path)) == ["Trains!E2"]


def test_sheets_and_columns_of_the_users_own(read):
    reading = read(
        Trains=timetable(["1", "arrival", on(7), "30 boxes", "invoiced"]),
        Log=[["Time", "Event", "Train"], ["07:00", "The agent rang about papers", "1"]],
        Causes=[["Court", "Case"], ["Genova", 12]],
    )
    assert (reading.scenario.log, running(reading)) == (None, {"1": (on(7), on(7))})
    assert spots(reading.notes) == ["Log!", "Causes!", "Trains!D1", "Trains!E1"]


def test_causes(write):
    assert "Wagon defect" in causes_in(load_book([write()]))
    own = ["Fog", "Waiting for the main line locomotive"]
    rows = [
        ["07:10", "arrived", "04410", *[None] * 3, "FOG"],
        ["09:10", "arrived", "51203", *[None] * 3, "Cows"],
    ]
    book = load_book([write(sheets=port(Causes=[["Cause"], *([one] for one in own)], Log=[TITLES, *rows]))])
    reading = read_book(book)
    assert list(causes_in(book)) == own and spots(reading.notes) == ["Log!G3"]
    assert [fact.cause for fact in reading.scenario.log] == ["Fog", "Cows"]


def test_a_new_plan_says_that_it_leaves_facts_unused(write, tmp_path):
    book = load_book([write(sheets=port(Log=[TITLES, ["07:10", "arrived", "04410"]]))])
    (note,) = read_shift(book).notes
    assert "facts until 07:10" in note
    assert read_book(save_book_as(book, tmp_path / "copy.xlsx")).scenario == read_book(book).scenario


def test_old_facts_do_not_date_a_start_that_means_today(read):
    sheets = {
        "Settings": [["Setting", "Value"], ["Start", "06:00"]],
        "Trains": timetable(["1", "arrival", "09:00"]),
    }
    old = [TITLES, [on(9).replace(year=2020), "arrived", "1"]]
    assert read(**sheets, Log=old).scenario.clock == read(**sheets).scenario.clock
