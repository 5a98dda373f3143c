"""Each fault gives one error, at its own cell, with a remedy."""

from datetime import time

import pytest

from app.workbook import ErrorCell, InputError, load_book, read_book
from tests.workbook.sheets import on, port, problems_in, spots

FAULTS = [
    ("Settings!B2", None, "no Start"),
    ("Settings!B3", 0, "0 hours"),
    ("Places!A2", None, "blank"),
    ("Places!A3", "Miglarina", "Tracks and Links name a place “Migliarina”"),
    ("Places!B2", "termnal", "Did you mean “terminal”?"),
    ("Places!C2", None, "no crane rate"),
    ("Places!C4", 5, "is no terminal"),
    ("Tracks!A5", "Prak", "Did you mean “Park”?"),
    ("Tracks!C1", "Length (ft)", "Length (m) is missing"),
    ("Tracks!C2", -4, "cannot be -4"),
    ("Links!A2", "Key", "no place “Key”"),
    ("Links!C2", 1.5, "whole number"),
    ("Locomotives!A2", on(1), "date or time"),
    ("Locomotives!C2", "Quay, Migliarina, Prak", "Did you mean “Park”?"),
    ("Car types!C2", "#DIV/0!", "#DIV/0!"),
    ("Trains!A2", None, "blank"),
    ("Trains!A3", "04410", "listed twice"),
    ("Trains!B2", "in", "arrival, departure"),
    ("Trains!C2", "=C3", "no stored result"),
    ("Trains!D2", "Quay", "no external station"),
    ("Trains!E4", on(16), "Due is for arrivals"),
    ("Trains!F4", "4410", "Did you mean “04410”?"),
    ("Trains!F4", time(4), "date or time"),
    ("Trains!G1", "A 20m", "no such car type"),
    ("Trains!G2", -1, "-1 cars"),
    ("Trains!G4", 15, "other cars than 04410"),
    ("Trains!H2", "weekly", "days of the week"),
    ("Standing!C2", "IV", "Use one of: III"),
    ("Closures!C2", None, "what is closed"),
    ("Closures!E2", on(7), "does not end after"),
]


@pytest.mark.parametrize(("address", "value", "words"), FAULTS)
def test_one_fault_one_error(write, address, value, words):
    path = write({address: value})
    problems = problems_in(path)
    assert spots(problems) == [address]
    assert words in str(problems[0]) and problems[0].file == str(path)


def test_all_errors_come_together(write):
    cells = {"Links!D3": "long", "Trains!D2": "Migliarna", "Trains!C3": "noon", "Closures!A2": "bridge"}
    assert sorted(spots(problems_in(write(cells)))) == sorted(cells)


def test_an_error_names_the_file_that_has_it(write):
    day = write({"Trains!D3": "Nowhere"}, {"Trains": port()["Trains"]}, name="day.xlsx")
    (problem,) = problems_in(write(), day)
    assert str(problem).startswith("day.xlsx, Trains D3: There is no place “Nowhere”.")


def test_a_link_closure_needs_its_other_end(write):
    assert spots(problems_in(write({"Closures!A2": "link", "Closures!C2": None}))) == ["Closures!C2"]


def test_a_missing_sheet_does_not_fault_all_that_refers_to_it(write):
    (problem,) = problems_in(write(sheets=port(Places=None, Links=None)))
    assert "Places, Links" in problem.message


def test_missing_counts_are_one_error(write):
    (problem,) = problems_in(write({"Trains!G1": "Size"}))
    assert "no column of car counts" in problem.message


def test_no_value_in_any_cell_gives_a_traceback(write):
    book = load_book([write()])
    cells = [(t, row, column) for t in book.tables for row in (1, *t.rows) for column in t.header]
    refused = 0
    for value in (None, "{x}", -1, 1e14, True, on(3), time(3), ErrorCell()):
        for cell in cells:
            try:
                read_book(book.with_cell(*cell, value))
            except InputError as error:
                refused += 1
                assert all(problem.sheet and problem.remedy for problem in error.problems)
    assert refused > len(cells)
