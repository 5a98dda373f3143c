import csv
from dataclasses import replace
from datetime import datetime

import pytest
from openpyxl import load_workbook

from app.reports.excel import write_excel
from app.reports.move_csv import write_csv
from app.reports.plan_version import PlanVersion
from solver.clock import Clock, in_zone
from tests.diagrams.samples import counted_cars, replay_of, shuttle, split_train
from tests.support.plans import comes, plan_of
from tests.support.ports import START, arrival, at, port


@pytest.fixture
def workbook(tmp_path):
    def workbook(replay, out_of_date=False):
        write_excel(PlanVersion(replay, "R&D", START, out_of_date), tmp_path / "plan.xlsx")
        return load_workbook(tmp_path / "plan.xlsx")

    return workbook


def records(sheet):
    headings, *rows = sheet.values
    return [dict(zip(headings, row, strict=True)) for row in rows]


def csv_records(replay, path, out_of_date=False):
    write_csv(PlanVersion(replay, "", START, out_of_date), path)
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("sample", [split_train, shuttle, counted_cars])
def test_each_move_is_listed_once_with_real_dates_and_numbers(workbook, sample):
    replay = sample()
    keys = ("No.", "Start", "End", "Train", "Cars", "From", "To track")
    assert [tuple(map(row.get, keys)) for row in records(workbook(replay)["Moves"])] == [
        (number, m.start, m.end, m.train, sum(m.cars.values()), m.origin.place, m.destination.track)
        for number, m in enumerate(replay.plan.moves, 1)
    ]


def test_the_other_sheets_agree_with_the_plan(workbook):
    replay = split_train()
    book = workbook(replay)
    trains = [(row["Planned"], row["Late (min)"], row["Checks start"]) for row in records(book["Trains"])]
    assert trains == [(at(0), 0, None), (at(34), 15, at(33)), (None, None, None)]
    assert [row["No."] for row in records(book["Locomotive duties"])] == [1, None, 2, 3, None, 4]
    assert [(row["Start"], row["B"]) for row in records(book["Crane jobs"])] == [
        (at(n), 4) for n in (1, 3, 28, 29)
    ]
    assert len(records(book["Track stays"])) == len(replay.report.stays) + 1  # The parked car.
    assert [row["Quay, export"] for row in records(book["Buffers"])[:5]] == [0, 4, 0, 4, 0]
    *terms, total = (row["Cost"] for row in records(book["Cost"]))
    assert sum(terms) == total == replay.report.cost


def test_every_sheet_is_ready_to_filter_and_print(workbook):
    book = workbook(counted_cars())
    assert book.sheetnames == ["Moves", "Trains", "Crane jobs", "Track stays", "Buffers", "Cost", "Plan"]
    for sheet in book:
        assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("B2", sheet.dimensions)
        assert (sheet.print_title_rows, sheet.sheet_properties.pageSetUpPr.fitToPage) == ("$1:$1", True)
        assert sheet.oddHeader.left.text == "R&&D"
    assert book["Moves"].column_dimensions["B"].width > len("2026-03-02 06:15")


def test_an_old_plan_opens_on_its_warning(workbook):
    assert workbook(split_train(), out_of_date=True).active["B2"].value.startswith("OUT OF DATE")


def test_times_in_a_time_zone_are_the_ports_own(workbook):
    start = in_zone(START, "Europe/Rome")
    scenario = replace(port(replace(arrival("1", 0), time=start)), clock=Clock(start, 8, zone="Europe/Rome"))
    book = workbook(replay_of(scenario, plan_of(replace(comes("1", 0), time=start))))
    assert records(book["Trains"])[0]["Planned"] == datetime(2026, 3, 2, 6)


@pytest.mark.parametrize("name", ["=1+1", "@SUM(1)", "<b>7</b>", "#N/A", "04410", "-2"])
def test_a_name_stays_text_in_every_cell(workbook, name):
    book = workbook(split_train(inward=name))
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells if cell.value == name} == {"s"}
    assert not [cell for cell in cells if cell.data_type in "fe"]


def test_a_letter_that_excel_cannot_hold_becomes_a_space(workbook):
    assert records(workbook(split_train(inward="5\x0b1"))["Moves"])[0]["Train"] == "5 1"


def test_the_csv_has_each_move_once_and_is_marked_as_utf_8(tmp_path):
    rows = csv_records(split_train(inward='Città, "A"'), tmp_path / "moves.csv")
    assert (tmp_path / "moves.csv").read_bytes().startswith(b"\xef\xbb\xbfNo.,Start,End,Train,")
    assert [row["No."] for row in rows] == ["1", "2", "3", "4"]
    assert [rows[0][key] for key in ("Start", "Train", "Metres")] == ["2026-03-02 06:00", 'Città, "A"', "80"]


@pytest.mark.parametrize(
    ("name", "field"), [("=1+1", "\t=1+1"), ("@SUM(1)", "\t@SUM(1)"), ("<b>7</b>", "<b>7</b>")]
)
def test_no_csv_field_is_a_formula(tmp_path, name, field):
    assert csv_records(split_train(inward=name), tmp_path / "moves.csv")[0]["Train"] == field


@pytest.mark.parametrize("sample", [split_train, lambda: replay_of(port(), plan_of())])
def test_the_csv_of_an_old_plan_has_the_warning_in_a_last_column(tmp_path, sample):
    current = csv_records(sample(), tmp_path / "moves.csv")
    old = csv_records(sample(), tmp_path / "moves.csv", out_of_date=True)
    assert old and all(list(row)[-1] == "Warning" for row in old)
    assert all(row.pop("Warning").startswith("OUT OF DATE") for row in old)
    assert [row for row in old if any(row.values())] == current
