from pathlib import Path

import openpyxl
import pytest

from app import api
from app.system.files import WriteError
from app.workbook import InputError, blank_book, load_book, read_book, read_workbooks
from app.workbook.examples import example_path, write_examples
from app.workbook.schema import SETTING_ROWS, SHEETS
from solver.pairing import pairs_of


@pytest.mark.parametrize(("name", "trains", "margin"), [("day", 25, 45), ("night", 10, 0)])
def test_an_example_reads_cleanly_and_is_called_a_reconstruction(name, trains, margin):
    book = load_book([example_path(name)])
    reading = read_book(book)
    settings = reading.scenario.settings
    assert (len(reading.scenario.trains), reading.notes) == (trains, ())
    assert settings.margin_minutes == margin
    assert "reconstruction" in book.about[0]


def test_the_day_uses_every_yard_rule_and_runs_on_time():
    reading = read_workbooks([example_path("day")])
    day = reading.scenario
    assert (day.clock.step_minutes, day.coupling_steps, reading.look_ahead) == (5, 1, "auto")
    assert pairs_of(day)["58400"] == "Spare A" and day.train["58400"].empty
    assert day.network.place["Fornelli"].crane_gangs == 2 and day.train["52306"].slot_until
    assert all(area.starts_at for area in day.network.areas) and any(duty.base for duty in day.duties)
    plan = api.solve(day, gap=0.05)
    assert plan.breaks and all(call.time and not call.late for call in plan.trains)


def test_the_night_is_the_reference_case(cases):
    assert read_workbooks([example_path("night")]) == read_workbooks([cases / "night.xlsx"])


def test_the_template_is_up_to_date():
    """If not, write it again with `save_book_as(blank_book(), ...)`."""
    shipped, blank = load_book([example_path("template")]), blank_book()
    assert shipped.about == blank.about
    assert [(t.sheet, t.header, t.rows) for t in shipped.tables] == [
        (t.sheet, t.header, t.rows) for t in blank.tables
    ]


def test_the_template_has_notes_and_lists():
    book = openpyxl.load_workbook(example_path("template"))
    for sheet in SHEETS:
        notes = [cell.comment.text for cell in book[sheet.name][1] if cell.value]
        assert notes == [column.note() for column in sheet.columns]
    lists = {str(one.sqref)[0]: one.formula1 for one in book["Trains"].data_validations.dataValidation}
    assert lists["B"] == '"arrival,departure"' and "Places" in lists["D"]


def test_the_empty_template_says_what_to_fill_in():
    with pytest.raises(InputError, match="Places: The sheet has no rows"):
        read_workbooks([example_path("template")])


def test_a_changed_copy_is_not_overwritten(tmp_path):
    folder = tmp_path / "new" / "folder"
    day, *others = write_examples(folder)
    day.write_bytes(b"my own work")
    second = folder / "la-spezia-day-2.xlsx"
    assert write_examples(folder) == write_examples(folder) == [second, *others]
    assert (day.read_bytes(), second.read_bytes()) == (b"my own work", example_path("day").read_bytes())


def test_a_file_in_the_folders_place_is_explained(tmp_path):
    (tmp_path / "taken").touch()
    with pytest.raises(WriteError, match="another folder"):
        write_examples(tmp_path / "taken")


def test_the_reference_names_every_sheet_and_column():
    page = (
        (Path(__file__).parents[1] / "docs/reference/workbook.md")
        .read_text(encoding="utf-8")
        .replace("*", "")
    )
    for sheet in (*SHEETS, SETTING_ROWS):
        section = page.split(f"### {sheet.name} (")[1].split("\n#")[0]
        for column in sheet.columns:
            assert f"{column.title} ({column.also[0]})" in section
