"""File > Report."""

from datetime import datetime, timedelta

import openpyxl
import pytest
from pypdf import PdfReader
from PySide6.QtCore import QDate

from app.gui.performance.dialog import ReportDialog
from app.gui.performance.source import ReportSource
from app.performance.calendar import month_around, shift_around
from app.work.archive import keep, port_folder
from tests.gui.gestures import PATIENCE
from tests.gui.small_port import NETWORK, TRAINS, at, write_sheets
from tests.replan.test_facts import fact

DAY = timedelta(days=1)


def dialog_of(window):
    state = window.app_state
    return ReportDialog(window, ReportSource(state, state.document.scenario), state.document.files)


def keep_shift(window):
    document = window.app_state.document
    folder = port_folder(document.book, document.scenario.network)
    keep(folder, document.work)
    return folder


def test_the_menu_shows_this_shift(window, plan, user):
    plan(window)
    seen = []
    user.will(
        lambda dialog: (seen.append((dialog.span, dialog.report.planned.handling.moves)), dialog.reject())
    )
    window.file_menu.report.trigger()
    assert seen == [((at(6), at(14)), 3)]


def test_a_month_has_the_kept_shifts_and_the_plan_on_show_once(window, plan, user, book, tmp_path):
    plan(window)
    keep_shift(window)
    trains = [TRAINS[0], ("04410", "arrival", at(7) + DAY, "Main", 10)]
    settings = [("Setting", "Value"), ("Start", at(6) + DAY), ("Hours", 8)]
    window.opener.open(
        [write_sheets(tmp_path / "next.xlsx", {**NETWORK, "Settings": settings, "Trains": trains})]
    )
    plan(window)
    keep_shift(window)
    dialog = dialog_of(window)
    assert dialog.report.planned.handling.wagons_moved == 10
    dialog.earlier.click()
    assert (dialog.message.text(), dialog.pdf.isEnabled()) == ("No plan covers any of this period.", False)
    dialog.kind.setCurrentText("A month")
    assert dialog.span == (datetime(2026, 3, 1), datetime(2026, 4, 1))
    assert dialog.report.planned.handling.wagons_moved == 58
    user.will(tmp_path / "next.xlsx", "OK", lambda asked: asked.reject())
    dialog.excel.click()
    user.will(tmp_path / "march.xlsx", tmp_path / "march.pdf")
    dialog.excel.click()
    dialog.pdf.click()
    assert "is one of the workbooks" in user.read[1]
    rows = list(openpyxl.load_workbook(tmp_path / "march.xlsx")["Companies"].values)
    assert rows[1] == ("Rail", "planned only", 4, 58, 42, 16)
    assert len(PdfReader(tmp_path / "march.pdf").pages) == len(dialog.preview.pages)
    dialog.end.setDate(QDate(2026, 3, 3))
    assert (dialog.kind.currentText(), dialog.report.planned.handling.moves) == ("Between two dates", 3)
    dialog.start.setDate(QDate(2026, 3, 4))
    assert dialog.message.text() == "Until must be after From."


def test_a_damaged_shift_is_named(window, plan):
    plan(window)
    (damaged := keep_shift(window) / "2026-03-01 2200.manovra").write_text("{")
    dialog = dialog_of(window)
    assert damaged.name in dialog.message.text()
    assert not dialog.excel.isEnabled()


def test_a_fact_counts_once_a_replan_has_it(window, plan, qtbot):
    plan(window)
    state = window.app_state
    state.now.set(at(6, 50))
    state.shift_log.add(fact(50, "arrived", "04410", cause="Main line"))
    assert "does not have yet: 1" in dialog_of(window).report.cautions[-1]
    with qtbot.waitSignal(state.solve_controller.ended, timeout=PATIENCE):
        window.replanner.replan()
    report = dialog_of(window).report
    assert (report.cautions, report.confirmed.causes["Main line"].arrival_minutes) == ([], 20)


@pytest.mark.parametrize("hour", [22, 23, 29])
def test_the_night_shift_runs_over_midnight(hour):
    changes = [at(each).time() for each in (6, 14, 22)]
    assert shift_around(at(0) + timedelta(hours=hour), changes) == (at(22), at(6) + DAY)


def test_december_ends_in_the_next_year():
    assert month_around(datetime(2026, 12, 31, 23)) == (datetime(2026, 12, 1), datetime(2027, 1, 1))
