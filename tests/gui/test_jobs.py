"""The window shows what the job at hand needs, and owns all that it makes."""

import gc

import pytest
import shiboken6
from PySide6.QtCore import QCoreApplication, QEvent, QObject
from PySide6.QtWidgets import QApplication, QToolButton

from app.gui.jobs import UserJob
from app.gui.state.preferences import Preferences
from app.gui.window import SMALL_SCREEN
from app.system.home import home_folder
from tests.gui.gestures import PATIENCE, type_in
from tests.gui.small_port import NETWORK, TRAINS, write_sheets


def turn_to(window, job):
    """Returns its tabs and its buttons."""
    window.jobs.buttons[job].trigger()
    QCoreApplication.processEvents()
    tabs = [window.tabs.tabText(n) for n in range(window.tabs.count()) if window.tabs.isTabVisible(n)]
    return tabs, {each.text() for each in window.toolbar.findChildren(QToolButton) if each.isVisible()}


def test_each_job_has_its_own_tabs_and_buttons(window, plan):
    window.showNormal()
    window.resize(SMALL_SCREEN)
    plan(window)
    tabs, buttons = turn_to(window, UserJob.PREPARE)
    assert tabs == ["Timetable", "Moves", "Tracks", "Locomotives", "Risk", "Edit the input"]
    assert {"Plan", "Print"} <= buttons and not {"Delay a train", "Replan from now"} & buttons
    tabs, buttons = turn_to(window, UserJob.RUN)
    assert (tabs[0], window.tabs.current_key) == ("Board", "board") and "Studies" not in tabs
    assert {"Delay a train", "Replan from now"} <= buttons and "Plan" not in buttons
    assert not window.toolbar.model_choice.isVisible()
    tabs, buttons = turn_to(window, UserJob.STUDY)
    assert window.toolbar.model_choice.isVisible() and "Print" not in buttons
    assert {each.text(): each.isEnabled() for each in window.toolbar.findChildren(QToolButton)}[
        "Stop"
    ] is False
    assert window.file_menu.printing.print.isVisible()  # In its menu, and by its key.
    turn_to(window, UserJob.PREPARE)
    assert window.tabs.current_key == "moves"
    window.tabs.show_page("changes")
    assert window.jobs.buttons[UserJob.RUN].isChecked()


@pytest.mark.parametrize("language", ["en", "it"])
def test_every_job_fits_a_small_screen(start, book, plan, language):
    Preferences(home_folder()).set("language", language)
    window = start(book).window
    window.showNormal()
    window.resize(SMALL_SCREEN)
    plan(window)
    window.notices.hide()
    for job in UserJob:
        turn_to(window, job)
        assert window.toolbar.sizeHint().width() <= SMALL_SCREEN.width() / 1.25  # As Windows may scale it.
        assert window.tabs.mapTo(window, window.tabs.rect().topLeft()).y() < SMALL_SCREEN.height() / 6


def test_the_gap_and_its_plot_show_while_solving_and_then_fold(window, qtbot):
    panel = window.status_panel
    with qtbot.waitSignal(window.app_state.solve_controller.ended, timeout=PATIENCE):
        window.plan_menu.plan.trigger()
        assert panel.plot.isVisible() and panel.figures.isVisible()
    assert panel.headline.text() == "All 3 trains on time. 3 moves. Locomotives in use: 1 h."
    assert not panel.plot.isVisible() and "best possible" in panel.unfold.text()
    panel.unfold.click()
    assert panel.plot.isVisible()


def test_the_notes_open_by_themselves_only_for_what_needs_an_answer(start, plan, tmp_path):
    sheets = {name: rows for name, rows in NETWORK.items() if name != "Phones"}
    Preferences(home_folder()).set("robust", 1)
    window = start(write_sheets(tmp_path / "plain.xlsx", {**sheets, "Trains": TRAINS})).window
    plan(window)
    findings = window.findings
    assert "slack" in findings.findings[0].text and not findings.isVisible()
    findings.button.click()
    assert findings.isVisible()
    findings.button.click()
    type_in(window, 0, "station", "Nowhere")
    assert findings.isVisible()


def parentless():
    """The Qt objects that the garbage collector would destroy, on whichever thread it ran."""
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.set_debug(gc.DEBUG_SAVEALL)
    try:
        gc.collect()
        objects = [each for each in gc.garbage if issubclass(type(each), QObject) and shiboken6.isValid(each)]
        return sorted(type(each).__name__ for each in objects if shiboken6.ownedByPython(each))
    finally:
        gc.set_debug(0)
        gc.garbage.clear()


def test_no_qt_object_is_left_to_the_garbage_collector(start, book, plan, qtbot):
    session = start(book)
    plan(session.window)
    gc.collect()
    windows, english = len(QApplication.topLevelWidgets()), id(session.window)
    session.window.view_menu.languages["it"].trigger()
    qtbot.waitUntil(lambda: id(session.window) != english, timeout=PATIENCE)
    assert parentless() == []
    assert len(QApplication.topLevelWidgets()) <= windows

    session.app_state.study_controller.sample_saved.emit(book)
    document = session.samples[0].app_state.document
    session.samples[0].window.close()
    qtbot.waitUntil(lambda: not session.samples, timeout=PATIENCE)
    assert parentless() == [] and not shiboken6.isValid(document)
