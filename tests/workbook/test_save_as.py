"""Saving as a new workbook, and as JSON."""

import json
from datetime import UTC, date, time, timedelta

import openpyxl
import pytest

from app.workbook import (
    BookFileError,
    ErrorCell,
    SaveError,
    book_from_json,
    book_to_json,
    load_book,
    read_book,
    read_workbooks,
    save_book,
    save_book_as,
)
from app.workbook.schema import TRAINS
from tests.workbook.sheets import on, port, problems_in, rewrite, spots


def test_several_files_become_one(write, tmp_path):
    settings = [["Valore", "Impostazione"], [10, "Ore"], [None, "Start"], ["0:30", "Margin"]]
    files = [write(), write(sheets={"Settings": settings}, name="day.xlsx"), tmp_path / "trains.csv"]
    files[2].write_text("Train,Direction,Time,Station,A20,Mine\n007,arr,02/03/2026 07:00,Migliarina,8,x\n")
    saved = save_book_as(load_book(files), tmp_path / "new.xlsx")
    assert saved.files == (str(tmp_path / "new.xlsx"),)
    assert read_book(saved).scenario == read_workbooks(files).scenario
    row = [cell.value for cell in openpyxl.load_workbook(tmp_path / "new.xlsx")["Trains"][2]]
    assert row == ["007", "arr", "02/03/2026 07:00", "Migliarina", 8, "x"]


def test_text_stays_text(write, tmp_path):
    book = load_book([write()])
    (table,) = book.tables_of(TRAINS)
    typed = {(2, 1): "=1+1", (3, 1): "#REF!", (4, 1): "a\x07b", (1, 10): "=Mine"}
    saved = save_book_as(book.with_cells(table, typed), tmp_path / "new.xlsx")
    assert [saved.tables_of(TRAINS)[0].cell(*cell) for cell in typed] == ["=1+1", "#REF!", "a b", "=Mine"]


def test_a_formula_with_no_result_stays_an_error(write, tmp_path):
    save_book_as(load_book([write({"Trains!E2": "=C2+1"})]), tmp_path / "new.xlsx")
    assert spots(problems_in(tmp_path / "new.xlsx")) == ["Trains!E2"]


@pytest.mark.parametrize("name", ["port.xlsx", "new.csv", "no folder/new.xlsx"])
def test_a_bad_target_is_refused(write, tmp_path, name):
    path = write(sheets=port(Mine=[["keep me"]]))
    before = path.read_bytes()
    with pytest.raises(SaveError):
        save_book_as(load_book([path]), tmp_path / name)
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [before]


def test_a_workbook_of_a_later_format_is_refused(write, tmp_path):
    save_book_as(load_book([write()]), tmp_path / "new.xlsx")
    rewrite(tmp_path / "new.xlsx", "i4>1<", "i4>2<")
    assert "newer Manovra" in problems_in(tmp_path / "new.xlsx")[0].message


def test_json_keeps_every_kind_of_cell(write):
    book = load_book([write(sheets=port(Mine=[[1]]), adorn=lambda book: book["Trains"].merge_cells("D2:D4"))])
    values = ["1", 1, 1.0, True, on(1), on(1).replace(tzinfo=UTC), date(2026, 3, 2), time(1, 2, 3, 4)]
    values += [timedelta(hours=25), ErrorCell(), ErrorCell("#REF!")]
    book = book.with_cells(book.tables_of(TRAINS)[0], {(9, n): value for n, value in enumerate(values, 1)})
    again = book_from_json(book_to_json(book))
    assert again == book
    assert [type(cell) for cell in again.tables_of(TRAINS)[0].rows[9].values()] == list(map(type, values))


def test_recovered_work_can_be_saved_in_place(write):
    path = write()
    book = load_book([path])
    save_book(book_from_json(book_to_json(book.with_rows_removed(book.tables_of(TRAINS)[0], [3]))))
    assert list(read_workbooks([path]).scenario.train) == ["04410", "52300"]


def test_damaged_or_newer_json_is_refused(write):
    text = book_to_json(load_book([write()]))
    for damaged in (text[:-9], "[]", "", text.replace('"Trains"', '"Boats"'), text.replace("2026-", "x")):
        with pytest.raises(BookFileError, match="damaged"):
            book_from_json(damaged)
    with pytest.raises(BookFileError, match="newer"):
        book_from_json(json.dumps({"format": 2}))
