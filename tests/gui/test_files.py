"""Opening, saving, reloading and recovering: nothing is lost."""

import json
import subprocess
import sys

import pytest
from openpyxl import load_workbook
from PySide6.QtCore import QCoreApplication, QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent

from app.work.saved_work import FORMAT, WorkFileError, load_work
from app.workbook import read_workbooks
from app.workbook.examples import example_path
from tests.gui.gestures import PATIENCE, column_of, press, start_typing, type_in
from tests.gui.small_port import NETWORK, TRAINS, at, small_port, write_sheets


def first_time(path):
    return read_workbooks([path]).scenario.train["04410"].time


def drop(widget, path):
    mime = QMimeData()
    mime.setUrls([QUrl.fromLocalFile(path)])
    keys = (
        Qt.DropAction.MoveAction | Qt.DropAction.CopyAction,
        mime,
        Qt.MouseButton.LeftButton,
        Qt.KeyboardModifier.ShiftModifier,
    )
    for event in (QDragEnterEvent(QPointF(5, 5), *keys), QDropEvent(QPointF(5, 5), *keys)):
        QCoreApplication.sendEvent(widget, event)
    QCoreApplication.processEvents()
    return event


def test_a_dropped_timetable_joins_the_open_network(start, tmp_path):
    window = start(write_sheets(tmp_path / "network.xlsx", NETWORK)).window
    assert "Trains" in window.findings.findings[0].text
    for name, trains in (("monday.xlsx", TRAINS), ("tuesday.xlsx", TRAINS[:2])):
        event = drop(window.finder, write_sheets(tmp_path / name, {"Trains": trains}))
        assert event.dropAction() == Qt.DropAction.CopyAction
        assert window.app_state.document.title == f"network.xlsx + {name}"
        assert len(column_of(window.tabs.timetable, "Train")) == len(trains) - 1


@pytest.mark.parametrize("name", ["junk.xlsx", "junk.manovra", "absent.xlsx", "absent.manovra"])
def test_an_unreadable_file_leaves_the_open_one_alone(window, start, user, tmp_path, name):
    if name.startswith("junk"):
        (tmp_path / name).write_bytes(b"PK\x00\xff")
    user.will("OK")
    window.opener.open([tmp_path / name])
    assert name in user.read[0]
    assert window.app_state.document.title == "port.xlsx"
    assert name in start(tmp_path / name).window.findings.findings[0].text


def test_save_writes_a_half_typed_cell_and_spares_the_users_sheets(window, book):
    start_typing(window, 0, "time", "07:15")
    window.file_menu.save.trigger()
    assert first_time(book) == at(7, 15)
    assert load_workbook(book)["Phones"]["B1"].value == "=100+23"
    assert not window.isWindowModified()
    window.app_state.disk.look()
    assert "reload" not in window.notices.shown


def test_the_example_is_saved_as_a_new_workbook(start, user, tmp_path):
    original = example_path("night").read_bytes()
    window = start(example_path("night")).window
    type_in(window, 0, "number", "1")
    user.will(tmp_path / "mine 2.3")
    window.file_menu.save.trigger()
    assert read_workbooks([tmp_path / "mine 2.3.xlsx"]).scenario == window.app_state.document.shift
    assert example_path("night").read_bytes() == original
    assert "example" not in window.notices.shown


def test_closing_asks_before_losing_changes(window, user, book):
    type_in(window, 0, "time", "07:15")
    user.will("Cancel")
    assert not window.close()
    assert first_time(book) == at(6, 30)
    user.will("Save")
    assert window.close()
    assert first_time(book) == at(7, 15)


def test_a_save_that_fails_keeps_the_window_and_the_changes(window, user, book):
    type_in(window, 0, "time", "07:15")
    small_port(book, TRAINS[:2])
    user.will("Save", "Cancel")
    assert not window.close()
    assert "another program" in user.read[-1]
    assert window.isWindowModified()
    assert len(read_workbooks([book]).scenario.trains) == 1


def test_a_file_changed_on_disk_is_offered_for_reloading(window, user, book, qtbot):
    type_in(window, 0, "time", "07:15")
    small_port(book.with_name("draft.xlsx"), TRAINS[:2]).replace(book)
    qtbot.waitUntil(lambda: "reload" in window.notices.shown, timeout=PATIENCE)
    user.will("Cancel", "Reload")
    press(window.notices.shown["reload"], "Reload")
    assert window.isWindowModified()
    press(window.notices.shown["reload"], "Reload")
    assert column_of(window.tabs.timetable, "Time") == ["06:30"]
    assert "reload" not in window.notices.shown


def test_saved_work_reopens_with_its_plan_and_no_solve(window, start, plan, user, book, tmp_path):
    planned, path = plan(window), tmp_path / "night.manovra"
    user.will(path)
    window.file_menu.save_work.trigger()
    book.unlink()

    again = start(path).window
    assert again.app_state.solve_controller.search is None
    assert again.app_state.document.current.plan == planned.plan
    assert again.status_panel.headline.text() == window.status_panel.headline.text()
    assert not again.isWindowModified()

    type_in(again, 0, "time", "07:15")
    again.file_menu.save.trigger()
    edited = start(path).app_state.document
    assert edited.out_of_date
    assert edited.planned.scenario == planned.scenario

    content = json.loads(path.read_text())
    del content["planned"]["plan"]["moves"][0]
    path.write_text(json.dumps(content))
    assert load_work(path).planned is None
    assert "does not pass the check" in load_work(path).remarks[0]
    path.write_text(json.dumps(content | {"format": FORMAT + 1}))
    with pytest.raises(WorkFileError, match="Update Manovra"):
        load_work(path)
    path.write_text(json.dumps(content | {"book": [1]}))
    with pytest.raises(WorkFileError, match="damaged"):
        load_work(path)


def test_the_same_input_reopens_with_its_last_plan(window, start, plan, book):
    planned = plan(window)
    window.close()
    assert start(book).app_state.document.current.plan == planned.plan
    assert start(small_port(book, TRAINS[:2])).app_state.document.out_of_date
    other_hours = {**NETWORK, "Settings": [("Setting", "Value"), ("Start", at(7))], "Trains": TRAINS}
    assert start(write_sheets(book, other_hours)).app_state.document.planned is None


def test_the_plan_is_exported_and_an_old_one_only_after_a_warning(window, plan, user, tmp_path):
    export = window.file_menu.printing.csv
    assert not export.isEnabled()
    moves = plan(window).plan.moves
    type_in(window, 0, "time", "07:15")
    user.will("Use the old plan", tmp_path / "moves.csv")
    export.trigger()
    assert len((tmp_path / "moves.csv").read_text(encoding="utf-8-sig").splitlines()) == 1 + len(moves)


CRASH = """
import os, sys
from pathlib import Path
from PySide6.QtCore import QCoreApplication
from app.gui.state.app_state import AppState
from app.gui.state.preferences import Preferences
from app.system.home import home_folder
from app.work.saved_work import Work
from app.workbook import load_book

application = QCoreApplication()
app_state = AppState(Preferences(home_folder()))
app_state.document.open(Work(load_book(sys.argv[1:])))
app_state.document.edit(app_state.document.book.with_setting("Hours", 12), "")
while not app_state.recovery.path.exists():
    application.processEvents()
    application.thread().msleep(20)
os._exit(9)
"""


def test_changes_are_recovered_after_a_crash(start, book):
    # The pipe closes only when the solver's process has followed its parent.
    crash = subprocess.run([sys.executable, "-c", CRASH, book], capture_output=True, timeout=PATIENCE / 1000)
    assert crash.returncode == 9, crash.stderr
    window = start().window
    press(window.notices.shown["recovery"], "Recover")
    assert window.app_state.document.scenario.clock.end == at(18)
    assert window.isWindowModified()

    assert "recovery" not in start().window.notices.shown, "the copy of a living window is not lost work"
    window.file_menu.save.trigger()
    assert read_workbooks([book]).scenario.clock.end == at(18)
    window.close()
    assert not list((window.app_state.preferences.folder / "recovery").glob("*.manovra"))


def test_a_new_workbook_starts_from_the_template(start, user, tmp_path):
    window = start().window
    user.will(tmp_path / "new.xlsx")
    window.file_menu.new.trigger()
    assert window.app_state.document.files == [tmp_path / "new.xlsx"]
    assert window.tabs.current_key == "edit"
