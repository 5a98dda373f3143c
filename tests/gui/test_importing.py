"""Importing a company's own list into the open window."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from app.importing import Role, load_mapping
from app.workbook import read_workbooks
from tests.gui.small_port import at, write_sheets

MONDAY = """Rail Co, week 10
Service;From;Departure;Bound for;Arrival
0901;Milano;2026-03-02 03:00;SP;2026-03-02 07:00
0902;SP;2026-03-02 12:00;Padova;2026-03-02 18:00
0903;Milano;2026-03-02 05:00;Padova;2026-03-02 09:00
"""
LATER = "Arrival;Service;From;Departure;Bound for\n2026-03-09 15:00;0911;Milano;2026-03-09 09:00;SP\n"


@pytest.fixture
def theirs(tmp_path):
    def theirs(text, name="rail co.csv"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return theirs


def pick(box, value):
    box.choose(value)
    assert box.value == value
    box.activated.emit(box.currentIndex())


def answering(act):
    """A failure must not leave the dialog open for ever."""

    def answer(dialog):
        try:
            act(dialog)
        finally:
            if dialog.isVisible():
                dialog.reject()

    return answer


def map_it(dialog):
    assert not dialog.ok.isEnabled() and "Destination" in dialog.outcome.summary.text()
    pick(dialog.columns.boxes[Role.DESTINATION], "Bound for")
    dialog.defaults.cars.setValue(12)
    assert not dialog.ok.isEnabled() and "No train" in dialog.outcome.summary.text()
    dialog.names.filter.setText("sp")
    assert list(dialog.names.boxes) == ["SP"]
    pick(dialog.names.boxes["SP"], "Main")
    assert dialog.outcome.summary.text() == "Arrivals: 1. Departures: 1. Not at the port: 1."


@answering
def map_and_import(dialog):
    map_it(dialog)
    dialog.ok.click()


def trains(scenario):
    return [(train.number, train.time, train.cars) for train in scenario.trains]


def test_an_import_can_be_undone_and_saved(window, user, theirs, book):
    document, before = window.app_state.document, window.app_state.document.scenario
    user.will(theirs(MONDAY), map_and_import)
    window.file_menu.importing.trigger()
    imported = [("0901", at(7), {"A20": 12}), ("0902", at(12), {"A20": 12})]
    assert trains(document.scenario) == imported
    document.history.undo()
    assert document.scenario == before
    document.history.redo()
    assert window.saver.save() and trains(read_workbooks([book]).scenario) == imported


def test_the_next_file_needs_only_enter(window, user, theirs, qtbot):
    user.will(map_and_import, answering(lambda dialog: qtbot.keyClick(dialog, Qt.Key.Key_Return)))
    window.opener.open([theirs(MONDAY)])
    window.opener.open([theirs(LATER, "week 11.csv")])
    scenario = window.app_state.document.scenario
    assert trains(scenario) == [("0911", at(15).replace(day=9), {"A20": 12})]
    assert scenario.clock.start == at(14).replace(day=9)
    assert [path.name for path in (window.app_state.preferences.folder / "mappings").iterdir()] == [
        "rail co.json"
    ]


def test_cancelling_changes_nothing(window, user, theirs):
    user.will(answering(map_it))
    window.opener.open([theirs(MONDAY)])
    assert (
        not window.app_state.document.modified
        and not (window.app_state.preferences.folder / "mappings").exists()
    )


def test_the_preview_marks_a_bad_cell(window, user, theirs):
    @answering
    def look(dialog):
        pick(dialog.columns.boxes[Role.DIRECTION], "Way")
        pick(dialog.defaults.station, "Main")
        assert "Way cannot be “in”" in dialog.outcome.findings.item(0).text()
        pick(dialog.names.boxes["in"], "arrival")
        model = dialog.outcome.trains.model()
        assert dialog.outcome.findings.item(0).text().startswith("C3: “<b>soon”")
        assert "&lt;b&gt;soon" in model.index(1, 2).data(Qt.ItemDataRole.ToolTipRole)
        assert model.index(0, 2).data() == "07:30"

    user.will(look)
    window.opener.open([theirs("Train;Way;Time;Wagons\n1;in;7.30;8\n2;in;<b>soon;8")])


def test_the_mapping_is_saved_for_the_command_line(window, user, theirs, tmp_path, monkeypatch):
    monkeypatch.setattr("app.gui.importing.dialog.choose_target", lambda *_: tmp_path / "map.json")
    user.will(answering(lambda dialog: (map_it(dialog), dialog.export.click())))
    window.opener.open([theirs(MONDAY)])
    assert load_mapping(tmp_path / "map.json").places == {"SP": "Main"}


def test_an_error_in_a_sheet_of_departures_leads_to_its_cell(window, tmp_path):
    titles = ("Train", "Time", "Station", "A20")
    sheets = {"Arrivals": [titles, ("1", at(7), "Main", 8)], "Departures": [titles, ("2", at(12), "Mian", 8)]}
    window.opener.open([write_sheets(tmp_path / "day.xlsx", sheets)])
    editor = window.tabs.editor
    assert window.tabs.currentWidget() is editor and editor.grid.currentIndex().data() == "Mian"
    editor.model.setData(editor.grid.currentIndex(), "Main")
    assert [train.direction for train in window.app_state.document.scenario.trains] == [
        "arrival",
        "departure",
    ]


def test_rows_pasted_from_a_mail_are_added_and_their_changes_shown_first(window, user):
    rows = (
        "Train  Direction  Time  Station  Wagons",
        "04410  arr  2026-03-02 07:00  Main  16",
        "77  arr  10:00  Main  8",
    )
    QGuiApplication.clipboard().setText("\n".join(["Good evening,", *rows, "Regards"]))

    @answering
    def add_them(dialog):
        assert dialog.outcome.tabs.tabText(1) == "Changes: 1 added, 1 retimed, 2 cancelled"
        pick(dialog.replaces, "")
        assert dialog.outcome.tabs.tabText(1) == "Changes: 1 added, 1 retimed, 0 cancelled"
        dialog.ok.click()

    user.will(add_them)
    window.file_menu.pasting.trigger()
    times = {train.number: train.time for train in window.app_state.document.scenario.to_run}
    assert times == {"04410": at(7), "<b>7</b>": at(8), "=1+1": at(12), "77": at(10)}
    assert "Trains in the plan: 4." in window.tabs.timetable.account.text()
