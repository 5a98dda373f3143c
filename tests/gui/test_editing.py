"""Editing the sheets by keyboard and clipboard."""

import re
from datetime import datetime, time

import pytest
from PySide6.QtCore import QDate, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from app.gui.editing.cells import keeping_date
from app.gui.editing.clipboard import block_of, block_text
from app.gui.editing.lookup import suggestions
from app.gui.editing.page import SHEETS
from app.gui.editing.renaming import with_name_followed
from app.gui.editing.table_form import TableForm
from app.work.handover import shift_at
from app.workbook import load_book, read_workbooks, save_book, schema
from app.workbook.examples import example_path
from solver.clock import Clock
from solver.timetable import Closed, Closure
from tests.gui.gestures import PATIENCE, column_of, go_to, start_typing, type_in
from tests.gui.small_port import NETWORK, TRAINS, at, write_sheets


def paste(window, text):
    QGuiApplication.clipboard().setText(text)
    window.tabs.editor.grid.paste.trigger()


def setting_row(key):
    return [setting.key for setting in schema.SETTING_ROWS.columns].index(key)


def test_each_edit_is_one_named_step_of_undo(window):
    document = window.app_state.document
    before = document.scenario
    type_in(window, 0, "cars A20", "12")
    assert document.scenario.train["04410"].cars == {"A20": 12}
    assert window.isWindowModified()
    assert window.edit_menu.undo.text() == "&Undo the change of Cars"
    QTest.keyClick(window.tabs.editor.grid, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    assert document.scenario == before
    assert not window.isWindowModified()


def test_typing_over_a_cell_needs_no_other_key(window):
    index, grid = go_to(window, 0, "direction"), window.tabs.editor.grid
    QTest.keyClick(grid, "d")
    QTest.keyClicks(grid.indexWidget(index), "e")
    QTest.keyClick(grid.indexWidget(index), Qt.Key.Key_Tab)
    assert window.app_state.document.scenario.train["04410"].direction == "departure"


def test_opening_and_leaving_a_cell_changes_nothing(window):
    for key in ("number", "direction", "time", "station", "due", "cars A20"):
        type_in(window, 0, key, "")
    assert window.app_state.document.history.count() == 0


def test_a_time_keeps_the_nearest_date_and_moves_by_steps(window):
    document = window.app_state.document
    type_in(window, 0, "time", "23:30")
    assert document.scenario.train["04410"].time == datetime(2026, 3, 1, 23, 30)
    editor = start_typing(window, 1, "time", "")
    for key in (Qt.Key.Key_Up, Qt.Key.Key_Up):
        QTest.keyClick(editor, key)
    document.settle()
    assert document.scenario.train["<b>7</b>"].time == at(8, 30)


@pytest.mark.parametrize(
    ("old", "typed", "new"), [("23:45", "00:15", "03-03 00:15"), ("02:00", "21:00", "03-02 21:00")]
)
def test_in_a_whole_day_only_a_small_change_crosses_midnight(old, typed, new):
    moment = keeping_date(time.fromisoformat(typed), f"2026-03-02 {old}", Clock(at(0), 96))
    assert f"{moment:%m-%d %H:%M}" == new


def test_a_problem_shows_while_typing_and_then_leads_to_its_cell(window, qtbot):
    page, document = window.tabs.editor, window.app_state.document
    start_typing(window, 1, "station", "Mian")
    qtbot.waitUntil(lambda: "Main" in page.hint.text(), timeout=PATIENCE)
    assert not document.problems

    window.tabs.show_page("timetable")
    assert window.status_panel.headline.text() == "1 problem in the input."
    page.show_sheet(schema.LINKS)
    window.plan_menu.plan.trigger()
    index = page.grid.currentIndex()
    assert (window.tabs.current_key, index.row(), index.data()) == ("edit", 1, "Mian")
    assert "Main" in index.data(Qt.ItemDataRole.ToolTipRole)
    assert not window.app_state.solve_controller.running


def test_pasting_from_excel_adds_rows_in_one_step(window):
    document = window.app_state.document
    go_to(window, 3, "number")
    paste(window, "007\tarrival\t2026-03-02 09:00\tMain\t8\r\n008\tArrivo\t10:00\tmain\t8\r\n")
    assert column_of(window.tabs.timetable, "Train") == ["04410", "<b>7</b>", "007", "008", "=1+1"]
    assert document.history.count() == 1
    document.history.undo()
    assert len(document.scenario.trains) == 3


def test_pasted_titles_say_which_column_is_which(window):
    go_to(window, 3, "station")
    paste(window, "Ora\tDriver\tTrain\tA20\tStation\tDirection\n9:00\tRossi\t5\t8\tMain\tarrival\n")
    train = window.app_state.document.scenario.train["5"]
    assert (train.time, train.cars) == (at(9), {"A20": 8})


def test_copy_cut_insert_and_remove(window):
    grid, document = window.tabs.editor.grid, window.app_state.document
    go_to(window, 0, "number")
    grid.selectRow(0)
    grid.cut.trigger()
    assert QGuiApplication.clipboard().text().startswith("04410\tarrival\t2026-03-02 06:30\tMain\t16")
    assert "04410" not in document.scenario.train
    go_to(window, 2, "number")
    grid.insert.trigger()
    grid.paste.trigger()
    go_to(window, 1, "number")
    grid.remove.trigger()
    assert [train.number for train in document.scenario.trains] == ["04410", "=1+1"]


def test_a_missing_column_is_added_and_stays_where_it_was(window):
    model = window.tabs.editor.model
    before = [heading.key for heading in model.form.headings]
    type_in(window, 0, "due", "10:00")
    assert window.app_state.document.scenario.train["04410"].due == at(10)
    assert [heading.key for heading in model.form.headings] == before


def test_a_missing_sheet_is_added_and_its_cells_offer_what_fits(window):
    model = window.tabs.editor.model
    type_in(window, 0, "what", "locomotive", schema.CLOSURES)
    assert suggestions(model.form, 0, 1) == ["Port"]
    type_in(window, 0, "place", "Port", schema.CLOSURES)
    assert suggestions(model.form, 0, 2) == ["Port 1"]
    go_to(window, 0, "which", schema.CLOSURES)
    paste(window, "Port 1\t07:00\t08:00")
    assert window.app_state.document.scenario.closures == (
        Closure(Closed.LOCOMOTIVE, "Port", "Port 1", at(7), at(8)),
    )


def test_settings_show_their_default_until_one_is_given(window):
    row = setting_row("late_cost")
    assert go_to(window, row, "value", schema.SETTINGS).data() == "2000"
    type_in(window, row, "value", "2500,5", schema.SETTINGS)
    assert window.app_state.document.scenario.settings.late_cost == 2500.5
    go_to(window, row, "value", schema.SETTINGS)
    window.tabs.editor.grid.clear.trigger()
    assert window.app_state.document.scenario.settings.late_cost == 2000


def test_a_setting_given_twice_and_a_misspelt_title_can_be_mended(start, user, tmp_path):
    trains = [("Train", "Direction", "Time", "Staton", "A20", "Ready"), *TRAINS[1:]]
    sheets = {**NETWORK, "Settings": [*NETWORK["Settings"], ("Hours", 9)], "Trains": trains}
    window = start(write_sheets(tmp_path / "faulty.xlsx", sheets)).window
    grid, document = window.tabs.editor.grid, window.app_state.document
    assert window.tabs.editor.model.form.sheet is schema.SETTINGS
    grid.remove.trigger()
    window.findings.go_to(0)
    user.will(lambda dialog: (dialog.setTextValue("Station"), dialog.accept()))
    grid.horizontalHeader().sectionDoubleClicked.emit(grid.currentIndex().column())
    assert not document.problems
    assert document.scenario.clock.end == at(14)


def test_a_double_click_in_the_timetable_goes_to_the_cell(window):
    timetable = window.tabs.timetable
    titles = [column.title for column in timetable.model.columns]
    timetable.table.activated.emit(timetable.shown.index(2, titles.index("Ready/Due")))
    assert window.tabs.current_key == "edit"
    assert window.tabs.editor.grid.currentIndex().data() == "2026-03-02 07:00"


def test_choosing_the_shift_edits_the_settings(window, user):
    period, document = window.plan_menu.period, window.app_state.document
    period.next.trigger()
    assert (document.scenario.clock.start, document.scenario.clock.end) == (at(14), at(22))
    assert period.menuAction().iconText() == "Mon 2 Mar 2026, 14:00 – 22:00"
    period.previous.trigger()
    assert document.scenario.clock.start == at(6)

    def fill_in(dialog):
        dialog.start.setDate(QDate(2026, 3, 1))
        dialog.hours.setValue(48)
        dialog.accept()

    user.will(fill_in)
    period.other.trigger()
    assert document.scenario.clock.end == datetime(2026, 3, 3, 6)


def test_a_shift_runs_over_midnight():
    assert shift_at(at(2), [time(6), time(22)]) == (datetime(2026, 3, 1, 22), at(6))
    assert shift_at(at(6), [time(6)]) == (at(6), datetime(2026, 3, 3, 6))


def test_the_item_model_keeps_qts_contract(window, qtmodeltester):
    model = window.tabs.editor.model
    for sheet in SHEETS:
        window.tabs.editor.show_sheet(sheet)
        model.insert_rows(0, 2)
        model.fill({(0, min(1, model.columnCount() - 1)): "?", (1, 0): "{x} <i>"}, "")
        model.remove_rows([0, 1])
    qtmodeltester.check(model)
    history = window.app_state.document.history
    assert history.count() > len(SHEETS)
    history.setIndex(0)
    assert not window.app_state.document.problems


@pytest.mark.parametrize("text", ["a\tb\n", "\n", 'say ""\t"two\nlines"\n', '5" gauge\t\n'])
def test_blocks_survive_the_clipboard(text):
    block = block_of(text)
    assert block_of(block_text(block)) == block


@pytest.mark.parametrize("name", ["case-and-spaces", "italian", "numbers-retyped", "serials-just-short"])
def test_copying_and_pasting_all_as_people_save_it_changes_no_meaning(start, cases, name):
    window = start(cases / "as-saved" / f"{name}.xlsx").window
    page, document = window.tabs.editor, window.app_state.document
    before = document.scenario
    window.tabs.show_page("edit")
    for sheet in SHEETS:
        page.show_sheet(sheet)
        page.grid.selectAll()
        page.grid.cut.trigger()
        page.grid.paste.trigger()
    assert document.history.count() > len(document.book.tables)
    assert document.scenario == before


def test_the_yard_rules_are_added_to_a_workbook_that_lacks_them(window, book):
    document = window.app_state.document
    area = document.scenario.network.areas[0]
    type_in(window, 0, "slot_from", "07:00")
    for key, text in {"locomotive": area.locomotives[0], "start": "6:00", "end": "14:00"}.items():
        type_in(window, 0, key, text, schema.CREWS)
    form = TableForm(document.book, schema.CREWS)
    assert suggestions(form, 0, form.column_keyed("locomotive")) == list(area.locomotives)
    assert suggestions(form, 0, form.column_keyed("base")) == list(area.places)
    type_in(window, setting_row("empty_wagons"), "value", "kept", schema.SETTINGS)
    type_in(window, setting_row("look_ahead"), "value", "12", schema.SETTINGS)
    save_book(document.book)
    reading = read_workbooks([book])
    assert reading.scenario.settings.keeps_wagons and reading.look_ahead == 12
    assert (reading.scenario.duties[0].end, reading.scenario.trains[0].slot_from) == (at(14), at(7))


@pytest.mark.parametrize(
    ("sheet", "key", "old"),
    [
        (schema.PLACES, "name", "S. Stefano station"),
        (schema.LOCOMOTIVES, "name", "S. Stefano"),
        (schema.TRAINS, "number", "51201"),
    ],
)
def test_a_new_name_is_followed_in_every_sheet_as_one_step(start, sheet, key, old):
    window = start(example_path()).window
    document = window.app_state.document
    form = TableForm(document.book, sheet)
    before = document.scenario
    type_in(
        window, [form.text_under(key, row) for row in range(form.row_count)].index(old), key, "New", sheet
    )
    assert not document.problems and document.history.count() == 1
    assert repr(document.scenario) == re.sub(rf"'{old}( \d)?'", r"'New\1'", repr(before))


def test_a_new_name_reaches_closures_but_takes_no_other_rows_references():
    book = load_book([example_path()])
    rows = [
        ("locomotive", "Port", "port 2"),
        ("link", "Migliarina", "Valdellora"),
        ("track", "Ravano", "Port"),
    ]
    cells = {(row, column): text for row, texts in enumerate(rows) for column, text in enumerate(texts)}
    book = TableForm(book, schema.CLOSURES).with_values(cells)

    def closures(sheet, row, name):
        form = TableForm(book, sheet)
        after = with_name_followed(form, form.with_values({(row, 0): name}), row, 0)
        return [tuple(cells.values()) for cells in after.tables_of(schema.CLOSURES)[0].rows.values()]

    assert closures(schema.LOCOMOTIVES, 0, "Dock") == [("locomotive", "Dock", "Dock 2"), *rows[1:]]
    assert closures(schema.PLACES, 9, "Park")[1] == ("link", "Migliarina", "Park")
    assert closures(schema.PLACES, 9, "Ravano") == rows


def type_on(window, keys):
    """Each key goes to whatever has the keyboard by then."""
    for key in keys:
        target = QApplication.activePopupWidget() or window.focusWidget()
        QTest.keyClick(target, {"\t": Qt.Key.Key_Tab, "\r": Qt.Key.Key_Return}.get(key, key))
        QApplication.processEvents()


def test_rows_are_typed_as_in_excel(window):
    go_to(window, 2, "name", schema.PLACES)
    type_on(window, "Pier\tterminal\t12\rPark\tstorage\r")
    go_to(window, 4, "place", schema.TRACKS)
    type_on(window, "Pier\t1\t300\rPark\t1\t250\r")
    form = window.tabs.editor.model.form
    assert [[form.field(row, column).text for column in range(3)] for row in (4, 5)] == [
        ["Pier", "1", "300"],
        ["Park", "1", "250"],
    ]
    go_to(window, 0, "name", schema.PLACES)
    form = window.tabs.editor.model.form
    assert [[form.field(row, column).text for column in range(3)] for row in (2, 3)] == [
        ["Pier", "terminal", "12"],
        ["Park", "storage", ""],
    ]


def test_enter_and_tab_move_without_an_editor_too(window):
    grid = window.tabs.editor.grid
    go_to(window, 0, "number")
    type_on(window, "\t\t\r\r")
    assert (grid.currentIndex().row(), grid.currentIndex().column()) == (2, 0)
    QTest.keyClick(grid, Qt.Key.Key_Return, Qt.KeyboardModifier.ShiftModifier)
    assert grid.currentIndex().row() == 1 and not window.isWindowModified()


def test_tab_leaves_a_cell_whose_list_of_matches_is_open(window):
    index = go_to(window, 0, "track")
    type_on(window, "2")
    assert QApplication.activePopupWidget() is not None
    type_on(window, "\t")
    assert window.app_state.document.scenario.train["04410"].track == "2"
    assert window.tabs.editor.grid.currentIndex().column() == index.column() + 1
