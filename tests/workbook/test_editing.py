"""Edits to a book in memory, and the references of formulas when rows move."""

import random

import pytest

from app.workbook import load_book, read_book, save_book
from app.workbook.row_shifts import RowShift
from app.workbook.saving.references import copied, shifted
from app.workbook.schema import SETTINGS, TRAINS, YARD
from tests.workbook.sheets import on


def numbers(book):
    return {row: cells.get(1) for row, cells in book.tables_of(TRAINS)[0].rows.items()}


def test_edits_leave_the_old_book_as_it_was(write):
    book = load_book([write()])
    (table,) = book.tables_of(TRAINS)
    edited = book.with_rows_inserted(table, 3, 2).with_cell(table, 4, 1, "7").with_rows_removed(table, [5, 2])
    assert numbers(edited) == {2: None, 3: "7", 4: "52300"}
    assert edited.edited and book == load_book(book.files)


def test_the_titles_cannot_be_removed(write):
    book = load_book([write()])
    with pytest.raises(IndexError):
        book.with_rows_removed(book.tables_of(TRAINS)[0], [1])


def test_a_sheet_or_column_is_added_only_if_missing(write):
    book = load_book([write()])
    (table,) = book.tables_of(TRAINS)
    assert book.with_sheet(TRAINS).with_column(table, "Scadenza").with_column(table, "a20") == book
    assert book.with_column(table, "Terminal").current(table).header[10] == "Terminal"
    assert list(book.with_sheet(YARD).tables_of(YARD)[0].header.values()) == ["Time", "Flow", "A20"]


def test_a_setting_is_changed_in_the_file_that_counts(write):
    later = write(sheets={"Settings": [["Setting", "Value"], ["Ore", 10]]}, name="day.xlsx")
    book = load_book([write(), later]).with_setting("Hours", 11)
    assert [table.edited for table in book.tables_of(SETTINGS)] == [False, True]
    assert read_book(book).scenario.clock.end == on(17)


@pytest.mark.parametrize("seed", range(12))
def test_any_run_of_edits_is_saved_as_it_shows(write, seed):
    dice = random.Random(seed)
    path = write(
        adorn=lambda book: [book["Trains"].merge_cells(cells) for cells in ("B2:B3", "D3:D6", "H2:I2")]
    )
    book = load_book([path])
    (table,) = book.tables_of(TRAINS)
    for _ in range(5):
        row, value = dice.randint(2, 7), dice.choice([None, "x", 3, on(9)])
        book = dice.choice(
            [
                book.with_cell(table, row, dice.randint(1, 10), value),
                book.with_cell(table, row, 4, value),
                book.with_rows_inserted(table, row, dice.randint(1, 2)),
                book.with_rows_removed(table, [row, dice.randint(2, 7)]),
            ]
        )
    save_book(book)
    shown = {row: cells for row, cells in book.current(table).rows.items() if cells}
    assert load_book([path]).current(table).rows == shown


@pytest.mark.parametrize(
    ("formula", "shift", "expected"),
    [
        ("A2+$B$5+SUM(C2:C9)", RowShift(3, 2), "A2+$B$7+SUM(C2:C11)"),
        ("SUM(C2:C9)+SUM(4:6)+SUM(A:A)", RowShift(2, -3), "SUM(C2:C6)+SUM(2:3)+SUM(A:A)"),
        ("A3+A4", RowShift(3, -1), "#REF!+A3"),
        ("'Car types'!A5+Other!A5+[1]Trains!A5", RowShift(2, 1), "'Car types'!A6+Other!A5+[1]Trains!A5"),
        ('LOG10(A5)&"A5"&1E5&Day[A20]&Q1_2', RowShift(2, 1), 'LOG10(A6)&"A5"&1E5&Day[A20]&Q1_2'),
    ],
)
def test_references_follow_their_rows(formula, shift, expected):
    assert shifted(formula, "Car types", "Car types", shift) == expected


def test_a_copied_formula_keeps_its_fixed_parts():
    assert copied("A1+$A1+A$1+SUM(A:$B)+SUM($1:2)", 2, 1) == "B3+$A3+B$1+SUM(B:$B)+SUM($1:4)"
