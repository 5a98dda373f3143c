"""What a desktop program is expected to do."""

import re
from collections import defaultdict

import openpyxl
import pytest
from PySide6.QtCore import QCoreApplication, Qt, QTimer, QUrl
from PySide6.QtGui import QAction, QGuiApplication, QImage, QPalette
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLabel, QMenu

from app.gui.editing.cells import typed_cell
from app.gui.error_reports import reporting_errors
from app.gui.manual import manual_folder
from app.gui.state.preferences import Preferences
from app.gui.style import is_dark
from app.gui.window import SMALL_SCREEN
from app.system.home import home_folder
from app.system.log import keeping_log, log_path
from app.workbook import schema
from app.workbook.examples import example_path
from tests.gui.gestures import PATIENCE, column_of, press, type_in
from tests.gui.small_port import TRAINS, at, small_port


def test_the_first_start_says_what_to_do_and_later_ones_offer_the_last_file(start, book, user):
    first = start(example_path()).window
    assert "reconstruction" in first.statusBar().findChild(QLabel).text()
    assert "press Plan" in first.notices.shown["example"].label.text()
    user.will(book)
    first.file_menu.open.trigger()
    first.close()

    later = start(example_path()).window
    later.file_menu.aboutToShow.emit()
    assert [action.text() for action in later.file_menu.recent.actions()] == ["&1  port.xlsx"]
    press(later.notices.shown["example"], "Reopen port.xlsx")
    assert later.app_state.document.files == [book]


def test_layout_theme_and_limits_are_remembered(start):
    window = start().window
    window.showNormal()
    window.resize(window.width(), 555)
    window.view_menu.themes["dark"].trigger()
    window.plan_menu.time_limits[300].trigger()
    window.close()
    again = start().window
    assert again.height() == 555
    assert is_dark()
    assert again.plan_menu.time_limits[300].isChecked()
    again.view_menu.themes["light"].trigger()
    QCoreApplication.processEvents()
    assert again.tabs.moves.table.palette().color(QPalette.ColorRole.Base).name() == "#ffffff"


def test_damaged_settings_count_as_none(start, book):
    preferences = Preferences(home_folder())
    for key in ("geometry", "findings_width", "theme", "language", "time_limit", "gap"):
        preferences.set(key, "nan")
    window = start(book).window
    assert window.plan_menu.time_limits[60].isChecked()
    assert window.status_panel.headline.text() == "3 trains to plan."


def test_changing_the_language_keeps_the_work(start, book, plan, qtbot):
    session = start(book)
    english = session.window
    type_in(english, 0, "time", "07:15")
    english.view_menu.languages["it"].trigger()
    qtbot.waitUntil(lambda: session.window is not english, timeout=PATIENCE)
    window = session.window
    assert window.isVisible() and window.isWindowModified()
    assert window.tabs.current_key == "edit"
    assert window.tabs.editor.model.index(0, 1).data() == "arrivo"
    type_in(window, 0, "direction", "partenza")
    window.edit_menu.undo.trigger()
    assert plan(window).scenario.train["04410"].time == at(7, 15)
    assert column_of(window.tabs.timetable, "Stato") == ["in orario"] * 3


@pytest.mark.parametrize("language", ["en", "it"])
def test_the_window_fits_a_small_screen_and_no_keys_clash(start, language):
    Preferences(home_folder()).set("language", language)
    window = start(example_path()).window
    assert window.minimumSizeHint().boundedTo(SMALL_SCREEN) == window.minimumSizeHint()
    owners = defaultdict(list)
    for action in window.findChildren(QAction):
        is_local = action.shortcutContext() is Qt.ShortcutContext.WidgetShortcut
        for key in action.shortcuts():
            owners[key.toString()].append(action.associatedObjects()[0] if is_local else None)
    shared = {key: each for key, each in owners.items() if len(each) > 1}
    assert [key for key, each in shared.items() if None in each or len(set(each)) < len(each)] == []
    for menu in (window.menuBar(), *window.findChildren(QMenu)):
        letters = re.findall(r"&(\w)", " ".join(action.text() for action in menu.actions()).lower())
        assert len(letters) == len(set(letters)), [action.text() for action in menu.actions()]


def test_the_keyboard_reaches_the_tabs_and_the_search_box(window):
    QTest.keyClick(window, Qt.Key.Key_4, Qt.KeyboardModifier.ControlModifier)
    assert window.tabs.current_key == "tracks"
    QTest.keyClick(window, Qt.Key.Key_F, Qt.KeyboardModifier.ControlModifier)
    assert window.focusWidget() is window.finder
    QTest.keyClick(window, Qt.Key.Key_8, Qt.KeyboardModifier.ControlModifier)
    QTest.keyClick(window.focusWidget(), Qt.Key.Key_PageDown, Qt.KeyboardModifier.ControlModifier)
    assert window.focusWidget().accessibleName() == "Standing"


def test_names_are_never_taken_for_markup(start, tmp_path):
    trains = [*TRAINS[:2], ("<b>7</b>", "arrival", at(8), "<i>Main", 16)]
    window = start(small_port(tmp_path / "a&b.xlsx", trains)).window
    labels = [label for label in window.findChildren(QLabel) if "<i>" in label.text()]
    assert labels
    assert all(label.textFormat() == Qt.TextFormat.PlainText for label in labels)
    assert "&lt;i&gt;Main" in window.findings.list.item(0).toolTip()


def test_a_view_is_copied_or_saved_as_a_picture(window, user, tmp_path):
    window.tabs.show_page("network")
    window.view_menu.copy_picture.trigger()
    user.will(tmp_path / "network.png")
    window.view_menu.save_picture.trigger()
    size = window.tabs.currentWidget().size() * window.devicePixelRatio()
    assert QImage(tmp_path / "network.png").size() == QGuiApplication.clipboard().image().size() == size


def test_the_manual_opens_offline_and_is_searched(start):
    window = start().window
    window.help_menu.manual.trigger()
    manual = window.help_menu.reader
    assert manual.reader.toPlainText().startswith("Your first shift plan")
    rows = [manual.contents.item(row) for row in range(manual.contents.count())]
    headings = [row.text() for row in rows if not row.flags()]
    assert headings == ["For dispatchers", "Reference", "For contributors"]
    assert len(rows) - len(headings) == sum(
        page.parent.name != "it" for page in manual_folder().rglob("*.md")
    )
    manual.reader.anchorClicked.emit(QUrl("../reference/replanning.md"))
    assert manual.contents.currentItem().text() == "Rules of replanning"
    manual.reader.anchorClicked.emit(QUrl("../dispatchers/window.md#keys"))
    assert manual.reader.textCursor().block().text() == "Keys"
    manual.search.setText("out of DATE")
    assert manual.reader.textCursor().selectedText() == "out of date"


def test_an_unforeseen_error_is_a_message_and_the_work_is_kept(window, user, qtbot):
    type_in(window, 0, "time", "07:15")
    user.will("OK")
    with keeping_log(), reporting_errors(window.app_state):
        QTimer.singleShot(0, lambda: 1 / 0)
        qtbot.waitUntil(lambda: bool(user.read), timeout=PATIENCE)
    assert "Something went wrong" in user.read[0] and str(log_path()) in user.read[0]
    assert "ZeroDivisionError" in log_path().read_text(encoding="utf-8")
    assert window.app_state.recovery.path.exists()


def test_in_italian_the_manual_opens_on_the_italian_pages(start):
    Preferences(home_folder()).set("language", "it")
    window = start().window
    window.help_menu.manual.trigger()
    reader = window.help_menu.reader.reader
    assert reader.source().path().endswith("/it/first-plan.md")
    for link, page in (
        ("../reference/stress.md", "reference/stress.md"),
        ("../dispatchers/risk.md", "it/risk.md"),
    ):
        reader.anchorClicked.emit(QUrl(link))
        assert reader.source().path().endswith(page)


def test_a_new_workbook_is_in_the_users_language(start, user, tmp_path):
    Preferences(home_folder()).set("language", "it")
    window = start().window
    user.will(tmp_path / "mio.xlsx")
    window.file_menu.new.trigger()
    book = openpyxl.load_workbook(tmp_path / "mio.xlsx")
    assert [cell.value for cell in book["Binari"][1]][:3] == ["Località", "Binario", "Lunghezza (m)"]
    assert {table.sheet for table in window.app_state.document.book.tables} == set(schema.SHEETS)
    assert "Inizio" in [cell.value for cell in book["Impostazioni"]["A"]]
    assert typed_cell("02/03/2026 06:00", schema.SETTING_ROWS.column_titled("Start")) == at(6)
