"""The yard rules as a workbook states them."""

import json
from datetime import time, timedelta

import openpyxl
import pytest

from app import api
from app.workbook import (
    ErrorCell,
    InputError,
    book_from_json,
    book_to_json,
    load_book,
    read_book,
    read_workbooks,
    save_book,
    save_book_as,
    schema,
)
from solver.pairing import pairs_of
from solver.plan import Model
from tests.workbook.sheets import on, port, problems_in, spots

CREW_TITLES = ["Locomotive", "From", "Until", "Base", "Break (min)", "Break from", "Break until", "Days"]


def yard(*duties, **changes):
    """The small port with every rule, from 06:00 to 18:00 on a Monday."""
    duties = duties or (
        ["Port 1", "06:00", "12:00", "Quay", 30, "08:00", "10:00"],
        ["Port 1", "12:00", "18:00", "Quay"],
    )
    sheets = port(Crews=[CREW_TITLES, *duties])
    sheets["Settings"] += [["Empty wagons", "kept"], ["Coupling (min)", 5], ["Look ahead (h)", "auto"]]
    sheets["Places"][0] += ["Crane gangs"]
    sheets["Places"][1] += [2]
    sheets["Locomotives"][0] += ["Starts at"]
    sheets["Locomotives"][1] += ["quay, Park"]
    sheets["Trains"] = [
        ["Train", "Direction", "Time", "Station", "Wagons from", "A20", "Slot from", "Slot until", "Load"],
        ["1", "arrival", on(7), "Migliarina", None, 16, on(8), on(11), "export"],
        ["2", "departure", on(15), "Migliarina", None, 16, on(10), on(13)],
        ["4", "departure", on(17), "Migliarina", None, 4, None, None, "empty"],
    ]
    sheets["Standing"][1][0] = "Spare"
    sheets["Closures"] += [["crane", "Quay", 1, on(8), on(9)]]
    return sheets | changes


@pytest.fixture
def read(write):
    def read(cells=None, sheets=None, **options):
        return read_workbooks([write(cells, sheets or yard())], **options)

    return read


def test_every_rule_reaches_the_scenario_and_its_plan(read):
    reading = read()
    scenario = reading.scenario
    assert (reading.notes, reading.look_ahead, scenario.settings.coupling_minutes) == ((), "auto", 5)
    assert scenario.network.areas[0].start_places == {"Port 1": "Quay", "Port 2": "Park"}
    assert scenario.gangs_at_work(scenario.network.place["Quay"])[7:9] == [2, 1]
    assert (scenario.train["1"].slot_from, scenario.train["1"].unload_by) == (on(8), on(11))
    assert pairs_of(scenario) == {"2": "1", "4": "Spare"}
    assert [train.empty for train in scenario.trains] == [False, False, True, True]
    plan = api.solve(scenario, gap=0.05)
    (rest,) = plan.breaks
    assert on(8) <= rest.start <= on(9, 30) and all(call.time for call in plan.trains)


def test_italian_titles_and_words(read):
    titles = ["Locomotiva", "Dalle", "Alle", "Base", "Pausa (min)", "Pausa da", "Pausa fino a", "Giorni"]
    sheets = yard()
    sheets["Squadre"] = [titles, *sheets.pop("Crews")[1:]]
    sheets["Settings"][3:] = [["Carri vuoti", "mantenuti"], ["Aggancio", 5], ["Guarda avanti", "Automatico"]]
    sheets["Trains"][0][6:] = ["Slot dalle", "Slot fino alle", "Carico"]
    cells = {"Places!D1": "Squadre gru", "Locomotives!D1": "Parte da", "Trains!I4": "vuoto"}
    assert read(cells, sheets) == read()


@pytest.mark.parametrize(("cell", "hours"), [(None, None), (0, 0), ("2,5 h", 2.5), (time(4, 30), 4.5)])
def test_look_ahead_in_hours(read, cell, hours):
    assert read({"Settings!B6": cell}).look_ahead == hours


def test_a_night_duty_that_began_before_start_counts_with_its_break(read):
    sheets = yard(["port1", "22:00", "07:00", None, 30, "01:00", "03:00"])
    (duty,) = read(sheets=sheets).scenario.duties
    assert (duty.locomotive, duty.start, duty.end) == ("Port 1", on(22, day=1), on(7))
    assert duty.break_window == (on(1), on(3))


def test_a_window_with_no_break_gets_a_note(read):
    assert spots(read({"Crews!E2": None}).notes) == ["Crews!E2"]


def test_days_are_those_on_which_a_duty_starts(read):
    sheets = yard(["Port 1", "22:00", "06:00", None, 30, None, None, "Tu"])
    (duty,) = read(sheets=sheets, hours=72).scenario.duties
    assert (duty.start, duty.end) == (on(22, day=3), on(6, day=4))
    assert duty.break_window == (on(0, day=4), on(4, day=4))


def test_a_locomotive_whose_crews_all_miss_the_plan_does_no_work(read):
    reading = read(sheets=yard(["Port 1", "06:00", "18:00", None, None, None, None, "Sa"]))
    assert spots(reading.notes) == ["Crews!B2"]
    assert {move.locomotive for move in api.solve(reading.scenario, gap=0.05).moves} == {"Port 2"}


def test_a_duty_is_shorter_when_the_clocks_go_forward(read):
    cells = {"Settings!B2": on(20, day=28), "Settings!A7": "Time zone", "Settings!B7": "Europe/Rome"}
    (duty,) = read(cells, yard(["Port 1", "22:00", "06:00"])).scenario.duties
    assert duty.end - duty.start == timedelta(hours=7)


@pytest.mark.parametrize(
    ("start", "end", "slot", "noted"),
    [
        ("23:00", "09:00", (on(23, day=1), on(9)), False),
        ("08:00", "01:00", (on(8), on(1, day=3)), True),
        (None, "06:00", (None, on(6)), True),
        ("20:00", on(23), (on(20), on(23)), False),
    ],
)
def test_a_slots_time_of_day_is_the_nearest(read, start, end, slot, noted):
    reading = read({"Trains!G2": start, "Trains!H2": end})
    train = reading.scenario.train["1"]
    assert (train.slot_from, train.slot_until) == slot
    assert spots(reading.notes) == ["Trains!H2"] * noted


@pytest.mark.parametrize("wagons", ["kept", "ignored"])
def test_only_the_next_run_takes_the_free_set_that_it_names(read, wagons):
    cells = {"Settings!B4": wagons, "Trains!C4": "17:00", "Trains!E4": "SPARE"}
    scenario = read(cells | {"Trains!F4": None, "Trains!I4": None}, hours=48).scenario
    first, second = (scenario.train[f"4/2026-03-0{day}"] for day in (2, 3))
    assert (first.wagons_from, second.wagons_from, first.cars) == ("Spare", None, {"A20": 4})


def test_a_free_set_may_stand_in_halves(read, write):
    rows = [["S", "Park", "III", "empty", 2, "front"], ["s", "Migliarina", "4a", "empty", 2, "rear"]]
    sheets = yard(Standing=[["Train", "Place", "Track", "Load", "A20", "Part"], *rows], Closures=[])
    assert read(sheets=sheets).scenario.train["S"].cars == {"A20": 4}
    assert "half of its cars" in problems_in(write({"Standing!E2": 6}, sheets))[0].message


def test_kept_wagons_of_an_unloaded_arrival_are_not_parked(read):
    scenario = read({"Trains!C2": on(1), "Trains!F2": 4, "Standing!A2": "1"}).scenario
    assert scenario.standing[0].train == "1" and "1" in pairs_of(scenario).values()


@pytest.mark.parametrize(("cars", "words"), [(17, "as many cars"), (16, "serve other trains")])
def test_a_departure_with_no_set_gets_a_note(read, cars, words):
    (note,) = read({"Trains!F4": cars}).notes
    assert words in note.message and note.cell in ("A3", "A4")


def test_the_flow_model_says_what_it_ignores(read):
    reading = read(model=Model.FLOW)
    (note,) = (note for note in reading.notes if "yard rules" in note.message)
    assert "Crews" in note.message and not pairs_of(reading.scenario)


FAULTS = [
    ("Settings!B4", "maybe", "ignored"),
    ("Settings!B5", -1, "coupling time"),
    ("Settings!B6", -1, "look -1 hours"),
    ("Settings!B6", "far", "or auto"),
    ("Places!D2", 0, "crane gangs"),
    ("Places!D2", 1.5, "whole number"),
    ("Places!D4", 2, "no terminal"),
    ("Locomotives!B2", 1e9, "number of locomotives"),
    ("Locomotives!D2", "Quay, Prak", "Did you mean “Park”?"),
    ("Locomotives!D2", "Quay, Quay, Quay", "3 places"),
    ("Trains!H2", on(8), "does not end after"),
    ("Trains!G2", "8:99", "cannot be read"),
    ("Trains!I4", "emtpy", "Did you mean “empty”?"),
    ("Closures!C3", 3, "how many gangs"),
    ("Closures!C3", "all", "how many gangs"),
    ("Crews!A2", "Port 3", "no locomotive “Port 3”"),
    ("Crews!B3", "11:00", "one crew at a time"),
    ("Crews!B3", "noon", "cannot be read"),
    ("Crews!D2", "Key", "no place"),
    ("Crews!D3", "Park", "no crew has the time"),
    ("Crews!E2", 121, "121 min does not fit between 08:00 and 10:00"),
    ("Crews!E3", 181, "between 13:30 and 16:30"),
    ("Crews!E2", -5, "cannot be -5"),
    ("Crews!F2", "05:00", "outside its duty"),
    ("Crews!G2", "12:30", "outside its duty"),
    ("Crews!G2", "07:00", "does not end after"),
    ("Crews!H2", "0000000", "no day"),
]


@pytest.mark.parametrize(("address", "value", "words"), FAULTS)
def test_one_fault_one_error(write, address, value, words):
    problems = problems_in(write({address: value}, yard()))
    assert spots(problems) == [address] and words in str(problems[0])


@pytest.mark.parametrize(
    ("cells", "address", "words"),
    [
        ({"Locomotives!D2": "Park"}, "Crews!D2", "starts at Park"),
        ({"Locomotives!C2": "Quay, Migliarina"}, "Locomotives!D2", "do not work at Park"),
        ({"Crews!F2": "08:05", "Crews!G2": "08:35"}, "Crews!E2", "In steps of 15"),
        ({"Crews!B3": on(12), "Crews!C3": on(12)}, "Crews!C3", "does not end after"),
        ({"Settings!B4": "ignored"}, "Trains!I4", "which wagons"),
        ({"Standing!E2": None}, "Standing!A2", "free set, give its counts"),
        ({"Standing!D2": "export"}, "Standing!A2", "not in the timetable"),
        ({"Standing!A2": "4", "Standing!D2": "import"}, "Standing!D2", "stands here loaded"),
    ],
)
def test_cells_that_contradict_each_other(write, cells, address, words):
    problems = problems_in(write(cells, yard()))
    assert spots(problems) == [address] and words in str(problems[0])


def test_a_duty_between_two_bases_must_be_long_enough(read, write):
    sheets = yard(
        ["Port 1", "06:00", "12:00", "Quay"],
        ["Port 1", "12:00", "12:30"],
        ["Port 1", "13:00", "18:00", "Park"],
    )
    assert not read(sheets=sheets).notes
    assert spots(problems_in(write({"Crews!C3": "12:25"}, sheets))) == ["Crews!D4"]
    sheets["Closures"] += [["locomotive", "Port", 1, on(12), on(13)]]
    assert "waived" in read(sheets=sheets).notes[0].message


def test_starts_at_does_not_bind_a_plan_that_continues_another(write):
    assert read_book(load_book([write({"Locomotives!D2": "Park"}, yard())]), continued=True).scenario.duties


def test_no_value_in_any_cell_gives_a_traceback(write):
    book = load_book([write(sheets=yard())])
    cells = [(t, row, column) for t in book.tables for row in t.rows for column in t.header]
    for value in (None, "{x}", -1, 1e14, on(3), time(3), ErrorCell()):
        for cell in cells:
            try:
                read_book(book.with_cell(*cell, value))
            except InputError as error:
                assert all(problem.sheet and problem.remedy for problem in error.problems)


@pytest.mark.parametrize(
    "cells",
    [
        {"Trains!J1": "Load", "Trains!J2": 1200, "Trains!J3": "steel", "Trains!J4": "empty"},
        {"Trains!J1": "Slot from", "Trains!J2": "RFI"},
        {"Places!D1": "Crane gangs", "Places!D2": "Rossi, Bianchi"},
        {"Locomotives!D1": "Starts at", "Locomotives!D2": time(6)},
    ],
)
def test_a_users_own_column_is_ignored_with_a_note(read, write, tmp_path, cells):
    plain, reading = read(sheets=port()).scenario, read(cells, port())
    assert reading.scenario == plain and spots(reading.notes) == [next(iter(cells))]
    book = load_book([write(cells)])
    assert read_book(save_book_as(book, tmp_path / "copy.xlsx")).scenario == plain
    assert book_from_json(book_to_json(book)) == book
    older = json.loads(book_to_json(book))
    for table in older["tables"]:
        del table["own_columns"]
    assert book_from_json(json.dumps(older)) == book


ROSTERS = [
    [["Name", "Telephone"], ["Rossi", "123"]],
    [["Name", "From", "Until"], ["Rossi", "06:00", "14:00"]],
    [["Locomotive", "Crew"], ["Port 1", "Rossi"]],
    [["Locomotive", "From", "To"], ["Port 1", "Quay", "Park"]],
]


@pytest.mark.parametrize("roster", ROSTERS)
def test_a_users_own_crews_sheet_is_ignored_with_a_note(read, write, roster):
    plain, reading = read(sheets=port()).scenario, read(sheets=port(Crews=roster))
    assert reading.scenario == plain and spots(reading.notes) == ["Crews!"]
    day = write(sheets={"Sheet1": port()["Trains"], "Crews": roster}, name="day.xlsx")
    assert read_workbooks([write(sheets=port(Trains=None)), day]).scenario == plain


def test_a_crews_sheet_that_lacks_a_column_is_an_error(write):
    (problem,) = problems_in(write(sheets=port(Crews=[["Locomotive", "From"], ["Port 1", "06:00"]])))
    assert "Until is missing" in problem.message


def test_the_rules_are_saved_beside_the_users_own_sheet_and_column(write):
    path = write({"Trains!J1": "Load", "Trains!J2": 1200}, port(Crews=ROSTERS[0]))
    book = load_book([path]).with_sheet(schema.CREWS)
    (crews,), (trains,) = book.tables_of(schema.CREWS), book.tables_of(schema.TRAINS)
    book = book.with_cells(crews, {(2, 1): "Port 1", (2, 2): time(6), (2, 3): time(14)})
    save_book(book.with_column(trains, "Load").with_cell(trains, 3, 11, "empty"))
    scenario, saved = read_workbooks([path]).scenario, openpyxl.load_workbook(path)
    assert len(scenario.duties) == 1 and scenario.train["51203"].empty
    assert (saved["Crews"]["A2"].value, saved["Trains"]["J2"].value) == ("Rossi", 1200)


def test_the_reference_yard_day(cases):
    reading = read_workbooks([cases / "yard-day.xlsx"])
    assert (reading.notes, len(reading.scenario.duties)) == ((), 16)
