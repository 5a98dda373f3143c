"""A company's own list, through a mapping."""

import csv
import json
from collections import Counter
from dataclasses import replace
from datetime import date, datetime, time, timedelta

import pytest

from app import api
from app.cli import main
from app.importing import Role, TimetableMapping, load_mapped, load_mapping, save_mapping
from app.importing.applying import apply_mapping
from app.importing.guessing import guess
from app.importing.mapping import Defaults, Rows
from app.importing.merging import merged
from app.importing.source_table import read_source_tables
from app.workbook import InputError, load_book, read_book, read_workbooks, save_book
from app.workbook.account import Fate
from app.workbook.train_list import Known
from solver.timetable import Direction
from tests.support.examples import PLAIN_DAY
from tests.workbook.sheets import on, port, workbook

RUNS = TimetableMapping(
    {
        Role.TRAIN: "No",
        Role.ORIGIN: "From",
        Role.DEPARTURE_TIME: "Dep",
        Role.DESTINATION: "To",
        Role.ARRIVAL_TIME: "Arr",
    },
    rows=Rows.RUNS,
    places={"SP M.": "Migliarina"},
    defaults=Defaults(terminal="Quay", cars=12, car_type="A20"),
)
TITLES = ["No", "From", "Dep", "To", "Arr", "Day"]
CALLS = TimetableMapping(
    {Role.TRAIN: "Nr", Role.DIRECTION: "Way", Role.STATION: "Yard", Role.TIME: "At", Role.CARS: "Wagons"},
    places={"SP": "Migliarina", "Livorno": ""},
    directions={"in": Direction.ARRIVAL},
    defaults=Defaults(station="Migliarina", cars=5, car_type="A20"),
)


@pytest.fixture
def mapped(write, tmp_path):
    def mapped(mapping, rows):
        save_mapping(mapping, tmp_path / "map.json")
        theirs = write(sheets={"Cover": [["Rail Co"]], "List": rows}, name="theirs.xlsx")
        return load_mapped([write({"Settings!B3": 48}), theirs], tmp_path / "map.json")

    return mapped


def calls(book):
    return [(t.number, t.direction, t.time, t.cars) for t in read_book(book).scenario.trains]


def errors(book):
    with pytest.raises(InputError) as raised:
        read_book(book)
    return [str(problem) for problem in raised.value.problems]


def test_runs_that_touch_the_port_are_kept(mapped):
    rows = [
        ["1", "Milano", on(4), "sp m", on(7)],
        ["2", "Milano", on(4), "Padova", on(9)],
        ["3", "Migliarina", on(15), "Padova", on(20)],
        ["4", "SP M.", on(8), "Migliarina", on(9)],
        ["5", "Milano", on(8), None, on(9)],
    ]
    book = mapped(RUNS, [["Week 10"], TITLES, *rows])
    assert calls(book) == [("1", "arrival", on(7), {"A20": 12}), ("3", "departure", on(15), {"A20": 12})]
    assert {train.terminal for train in read_book(book).scenario.trains} == {"Quay"}
    assert [note.cell for note in book.notes] == ["B6", "D7"] and book.accounts[0].count(Fate.ELSEWHERE) == 3


@pytest.mark.parametrize(
    ("role", "day", "leaves"),
    [
        (Role.DEPARTURE_DATE, date(2026, 3, 2), time(23)),
        (Role.DEPARTURE_DATE, "02/03/2026", "23.00"),
        (Role.ARRIVAL_DATE, date(2026, 3, 3), time(23)),
        (Role.DAYS, "Mo", 2300),
        (Role.TRACK, None, on(23)),
        (Role.TRACK, None, "02/03/2026 23:00"),
    ],
)
def test_a_run_through_the_night_arrives_the_next_day(mapped, role, day, leaves):
    mapping = replace(RUNS, columns={**RUNS.columns, role: "Day"})
    book = mapped(mapping, [TITLES, ["1", "Milano", leaves, "SP M.", "05:30", day]])
    assert calls(book)[0][2] == on(5, 30, day=3)


def test_without_its_departure_time_the_day_of_arrival_is_not_guessed(mapped):
    mapping = replace(RUNS, columns={**RUNS.columns, Role.DAYS: "Day"})
    (error,) = errors(mapped(mapping, [TITLES, ["1", "Milano", None, "SP M.", "05:30", "Mo"]]))
    assert error.startswith("theirs.xlsx, List C2: Dep is blank")


def test_calls_with_their_own_words_and_gaps(mapped):
    rows = [
        ["Wagons", "At", "Nr", "Yard", "Way", "A20"],
        [9, on(7), "1", "SP", "IN"],
        [None, on(8), "2", None, "P"],
        [9, on(9), "3", "Livorno", "IN"],
        [9, on(10), "4", "SP", "IN", 7],
    ]
    assert [(number, way, cars["A20"]) for number, way, _, cars in calls(mapped(CALLS, rows))] == [
        ("1", "arrival", 9),
        ("2", "departure", 5),
        ("4", "arrival", 7),
    ]


def test_a_list_with_no_titles_loses_no_row(mapped):
    mapping = replace(
        CALLS, columns={Role.TRAIN: "(A)", Role.DIRECTION: "(B)", Role.TIME: "(C)"}, sheet="List"
    )
    assert [call[0] for call in calls(mapped(mapping, [["1", "P", on(12)], ["2", "A", on(7)]]))] == ["1", "2"]


def test_errors_name_the_companys_cells(mapped):
    rows = [
        ["x"],
        ["Wagons", "At", "Nr", "Yard", "Way"],
        [9, "soon", "1", "SP", "IN"],
        [9, on(8), "2", "SPP", "P"],
    ]
    assert [error.split(":")[0] for error in errors(mapped(CALLS, rows))] == [
        "theirs.xlsx, List B3",
        "theirs.xlsx, List D4",
    ]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"columns": {**RUNS.columns, Role.ARRIVAL_TIME: "Arrl"}}, "Arrl is missing. Did you mean “Arr”?"),
        ({"columns": {Role.TRAIN: "No"}}, "no column for: Origin"),
        ({"defaults": Defaults()}, "how many cars"),
        ({"defaults": Defaults(cars=8, car_type="A2O")}, "car type “A2O”"),
        ({"places": {}}, "Check the station names"),
    ],
)
def test_a_mapping_that_does_not_fit(mapped, changes, words):
    (error,) = errors(mapped(replace(RUNS, **changes), [TITLES, ["1", "Milano", on(4), "SP M.", on(7)]]))
    assert words in error


@pytest.mark.parametrize("mapping", [RUNS, CALLS])
def test_a_mapping_is_read_as_it_was_saved(tmp_path, mapping):
    save_mapping(mapping, tmp_path / "map.json")
    assert load_mapping(tmp_path / "map.json") == mapping


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"format": 1,\n"columns" {}}', "line 2"),
        ("[]", "not a mapping"),
        ('{"format": 2, "columns": {}}', "newer"),
        ('{"format": 1, "columns": {"trian": "No"}}', "Did you mean “train”?"),
        ('{"format": 1, "columns": {}, "defaults": {"cars": "16"}}', "“cars”"),
    ],
)
def test_a_faulty_mapping_file(tmp_path, text, words):
    (tmp_path / "map.json").write_text(text)
    with pytest.raises(InputError) as raised:
        load_mapping(tmp_path / "map.json")
    assert words in str(raised.value)


@pytest.mark.parametrize(
    "sheets",
    [port(), port(Trains=None), port(Trains=None, Arrivals=[["Train", "Time", "Station", "Own"], ["9"]])],
)
def test_an_import_is_an_edit_of_the_open_book(write, tmp_path, sheets):
    (tmp_path / "t.csv").write_text("No,From,Dep,To,Arr\n007,Milano,04:00,SP M.,46083.29166")
    book, (source,) = load_book([write(sheets=sheets)]), read_source_tables(tmp_path / "t.csv")
    assert guess(source).columns.items() <= RUNS.columns.items() and guess(source).rows is Rows.RUNS
    book = merged(book, apply_mapping(RUNS, source, Known.of(book)).table, "*").book
    assert calls(book) == [("007", "arrival", on(7), {"A20": 12})]
    if "Arrivals" not in sheets:
        assert read_workbooks(save_book(book).files).scenario == read_book(book).scenario


def test_a_month_of_real_runs(cases, tmp_path):
    source, mapping = cases.parent / "data" / "db-cargo-polska" / "trains.csv", tmp_path / "map.json"
    titles = ["train_id", "departure_station", "departure_time", "arrival_id", "arrival_time"]
    columns = dict(zip(RUNS.columns, titles, strict=True))
    defaults = Defaults(cars=16, car_type="A20")
    save_mapping(TimetableMapping(columns, Rows.RUNS, {"PL094": "Migliarina"}, defaults=defaults), mapping)
    workbook({"Standing": [["Place", "Track", "Load"]]}).save(empty_port := tmp_path / "empty.xlsx")
    books = PLAIN_DAY, empty_port, source

    trains = api.read(*books, mapping=mapping).trains
    assert Counter(train.direction for train in trains) == {"arrival": 311, "departure": 280}
    with source.open(encoding="utf-8-sig") as file:
        expected = {
            row["train_id"]: datetime(1899, 12, 30) + timedelta(minutes=round(float(row[when]) * 1440))
            for row in csv.DictReader(file)
            for where, when in (titles[1:3], titles[3:])
            if row[where] == "PL094"
        }
    assert {train.number: train.time for train in trains} == expected

    start = datetime(2020, 2, 4, 6)
    day = api.read(*books, mapping=mapping, start=start, hours=24)
    plan = api.solve(day, gap=0.5)
    assert api.check(day, plan).passed and all(train.time for train in plan.trains)
    assert len(plan.trains) == sum((when - start).days == 0 for when in expected.values()) > 15


def test_the_command_line_takes_a_mapping(write, tmp_path, capsys):
    (tmp_path / "t.csv").write_text("No,From,Dep,To,Arr\n007,Milano,04:00,SP M.,07:00")
    save_mapping(RUNS, mapping := tmp_path / "map.json")
    command = ["plan", str(write()), str(tmp_path / "t.csv"), "--mapping", str(mapping), "--json"]
    assert main([*command, str(tmp_path / "plan.json")]) == 0
    (train,) = json.loads((tmp_path / "plan.json").read_text())["trains"]
    assert (train["train"], train["time"]) == ("007", "2026-03-02T07:00")
    assert "Rows read in the list: 1. Imported: 1." in capsys.readouterr().out
    assert main([*command, str(mapping)]) == 2 and load_mapping(mapping) == RUNS


@pytest.mark.parametrize(("load", "empty"), [("vuoto", True), (1200, False)])
def test_slots_and_loads_are_guessed_and_imported_but_tonnes_are_not(write, mapped, load, empty):
    titles = ["Train", "Direction", "Time", "Station", "A20", "Slot from", "Slot until", "Load"]
    row = ["1", "arrival", "07:00", "Migliarina", 8, "08:00", "10:30", load]
    (source,) = read_source_tables(write(sheets={"List": [titles, row]}, name="list.xlsx"))
    train = read_book(mapped(guess(source), [titles, row])).scenario.trains[0]
    assert (train.slot_from, train.slot_until, train.empty) == (on(8), on(10, 30), empty)
