"""Plan and Stop, with real solves in the solver's own process."""

import multiprocessing
import os
import signal
import subprocess
import sys

import pytest
from PySide6.QtCore import Qt

from app.gui.panels.convergence import cost_range, cost_text
from app.gui.solving.search import EndReason, Sample
from app.work.orders import move_orders
from app.workbook.examples import example_path
from solver.plan import Model
from tests.gui.gestures import PATIENCE, click_row, column_of, type_in
from tests.gui.small_port import TRAINS, at, small_port


@pytest.fixture
def solver_stands_by():
    return True


def solver_process():
    (child,) = (child for child in multiprocessing.active_children() if child.name == "manovra-solver")
    return child


def test_plan_gives_a_checked_move_list_under_a_verdict(window, plan):
    assert window.status_panel.headline.text() == "3 trains to plan."
    assert column_of(window.tabs.timetable, "Train") == ["04410", "<b>7</b>", "=1+1"]
    planned = plan(window)

    assert planned.report.passed
    assert window.status_panel.headline.text().startswith("All 3 trains on time.")
    assert window.status_panel.figures.cost.text() == cost_text(planned.plan.cost)
    assert window.status_panel.plot.cost.getData()[1][-1] == planned.plan.cost
    assert window.tabs.current_key == "moves"
    assert column_of(window.tabs.timetable, "Status") == ["on time"] * 3
    moves = window.tabs.moves
    orders = move_orders(planned.scenario, planned.plan)
    trains = [order.first.train for order in orders]
    assert column_of(moves, "No.") == [order.label for order in orders]
    assert column_of(moves, "Train") == trains
    moves.table.sortByColumn(2, Qt.SortOrder.DescendingOrder)
    assert column_of(moves, "Start") == sorted((f"{o.start:%H:%M}" for o in orders), reverse=True)
    moves.filter.setText("<b>")
    assert column_of(moves, "Train") == ["<b>7</b>"] * trains.count("<b>7</b>")

    again = plan(window)
    assert (again.plan.moves, again.made) == (planned.plan.moves, planned.made)


def test_an_edit_puts_the_plan_out_of_date_and_undo_brings_it_back(window, plan):
    planned = plan(window)
    type_in(window, 0, "time", "0700")
    assert window.status_panel.headline.text() == "The plan is out of date."
    assert window.app_state.document.planned is planned
    assert column_of(window.tabs.timetable, "Status") == [""] * 3

    window.edit_menu.undo.trigger()
    assert window.status_panel.headline.text().startswith("All 3 trains on time.")
    window.edit_menu.redo.trigger()
    assert plan(window).plan.trains[0].time == at(7)


def test_a_selection_is_shared_by_all_views(window, plan):
    planned = plan(window)
    orders = move_orders(planned.scenario, planned.plan)
    moves, last = orders[0].moves, orders[-1].first
    tabs, selection = window.tabs, window.app_state.selection
    click_row(tabs.moves, len(orders) - 1)
    assert (selection.train, selection.move) == (last.train, last)
    assert tabs.timetable.row_at(tabs.timetable.table.currentIndex()).train == last.train
    highlight = tabs.diagrams.tracks.highlight

    tabs.diagrams.selected.emit(moves[0].train, moves[-1])
    assert tabs.moves.row_at(tabs.moves.table.currentIndex()).move == moves[0]
    tinted = tabs.editor.model.index(0, 0).data(Qt.ItemDataRole.BackgroundRole)
    assert (tinted is not None) == (moves[0].train == "04410")

    tabs.moves.filter.setText("04410")
    window.finder.setText(">7<")
    window.finder.returnPressed.emit()
    assert tabs.moves.row_at(tabs.moves.table.currentIndex()).train == selection.train == "<b>7</b>"
    window.finder.setText("044")
    window.finder.returnPressed.emit()
    assert tabs.diagrams.tracks.highlight != highlight
    window.finder.setText("999")
    window.finder.returnPressed.emit()
    assert window.statusBar().currentMessage() == "There is no train “999”."


def test_late_trains_are_listed_and_the_flow_model_says_why_it_has_no_plan(start, plan, tmp_path):
    too_soon = [*TRAINS[:2], ("9", "departure", at(6, 30), "Main", 16, at(6))]
    window = start(small_port(tmp_path / "tight.xlsx", too_soon)).window
    planned = plan(window)
    assert "1 train late." in window.status_panel.headline.text()
    assert window.findings.isVisible()
    window.findings.go_to(0)
    assert window.app_state.selection.train == "9"

    window.toolbar.model_choice.setCurrentIndex(1)
    assert "no orders for the crews" in window.status_panel.advice.text()
    assert plan(window) is None
    assert window.status_panel.headline.text() == "No plan can keep to the rules."
    reasons = window.app_state.solve_controller.search.answer.reasons
    assert [finding.text for finding in window.findings.findings][: len(reasons)] == list(reasons)
    assert window.app_state.document.planned is planned


def test_a_flow_plan_lists_no_trains_or_locomotives(window, plan):
    window.plan_menu.models[Model.FLOW].trigger()
    assert window.toolbar.model_choice.currentText() == "Car counts only, no orders"
    planned = plan(window)
    moves = window.tabs.moves
    assert planned.plan.model is Model.FLOW
    assert moves.shown.rowCount() == len(planned.plan.moves) > 0
    hidden = [column.title for n, column in enumerate(moves.model.columns) if moves.table.isColumnHidden(n)]
    assert hidden == ["Couple", "Train", "Locomotive", "Via"]


@pytest.mark.skipif(sys.platform == "win32", reason="freezes the solver with a signal")
def test_stop_keeps_the_best_plan_even_if_the_solver_is_deaf(start, qtbot):
    window = start(example_path("day")).window
    document, solve_controller = window.app_state.document, window.app_state.solve_controller
    pid = solver_process().pid
    with qtbot.waitSignal(document.plan_changed, timeout=PATIENCE):
        solve_controller.start(time_limit=3600, gap=0)
    os.kill(pid, signal.SIGSTOP)
    first = document.current.plan
    assert window.status_panel.headline.text().startswith(
        ("Best so far:", "Planning… What you see is only a rough")
    )
    assert window.tabs.moves.shown.rowCount() == len(move_orders(document.current.scenario, first)) > 0
    with qtbot.waitSignal(solve_controller.ended, timeout=PATIENCE):
        window.plan_menu.stop.trigger()

    assert solve_controller.search.end_reason is EndReason.STOPPED
    assert document.current.plan.cost <= first.cost
    assert document.current.report.passed
    assert pid not in [child.pid for child in multiprocessing.active_children()]
    assert window.plan_menu.plan.isEnabled()


def test_a_solver_crash_is_a_message_and_the_next_search_works(window, plan, qtbot):
    child = solver_process()
    if hasattr(signal, "SIGSTOP"):  # Or it may have a plan before it is killed.
        os.kill(child.pid, signal.SIGSTOP)
    with qtbot.waitSignal(window.app_state.solve_controller.ended, timeout=PATIENCE):
        window.plan_menu.plan.trigger()
        child.kill()
    assert window.status_panel.headline.text() == "The search failed before it found a plan."
    assert "ended unexpectedly" in window.findings.findings[0].text
    assert plan(window).report.passed


def test_closing_during_a_solve_leaves_nothing_running(start, qtbot):
    window = start(example_path("day")).window
    solve_controller = window.app_state.solve_controller
    solve_controller.start(time_limit=3600, gap=0)
    qtbot.waitUntil(lambda: bool(solve_controller.search.samples), timeout=PATIENCE)
    assert window.close()
    assert not solve_controller.running
    assert not multiprocessing.active_children()


def test_an_edit_ends_the_search_for_the_old_input(window):
    window.plan_menu.plan.trigger()
    document = window.app_state.document
    document.edit(document.book.with_setting("Hours", 9), "")
    assert not window.app_state.solve_controller.running
    assert window.status_panel.headline.text() == "3 trains to plan."


def test_screenshots_show_each_view_and_the_window_never_loads_pyomo(book, tmp_path):
    script = (
        "import sys; from app.cli import main; status = main(sys.argv[1:]);"
        "sys.exit(status or ('pyomo' in sys.modules and 'Pyomo was loaded'))"
    )
    command = [sys.executable, "-c", script, book, "--screenshots", tmp_path / "views"]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stderr
    assert "Warning" not in run.stderr
    pictures = {path.stem: path.read_bytes() for path in (tmp_path / "views").iterdir()}
    assert set(pictures) >= {"timetable", "moves", "tracks", "buffers", "locomotives", "network", "edit"}
    assert len(set(pictures.values())) == len(pictures)


def test_the_program_ends_cleanly_when_its_window_is_closed(book):
    script = """
import sys
from pathlib import Path
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from app.gui.launch import run_window

def plan_and_close():
    windows = [w for w in application.topLevelWidgets() if w.isVisible() and w.app_state.document.scenario]
    for window in windows:
        document = window.app_state.document
        document.edit(document.book.with_setting("Hours", 9), "")
        document.history.undo()
        window.plan_menu.plan.trigger()
        window.close()

application = QApplication()
timer = QTimer(interval=20, timeout=plan_and_close)
timer.start()
sys.exit(run_window([Path(sys.argv[1])]))
"""
    run = subprocess.run(
        [sys.executable, "-c", script, book], capture_output=True, text=True, timeout=PATIENCE / 1000
    )
    assert run.returncode == 0, run.stderr
    assert "Traceback" not in run.stderr


@pytest.mark.parametrize("last", [(1000, 990), (1000, 1000), (0, 0), (None, 500), (1000, None)])
def test_the_plot_is_scaled_to_the_latest_figures(last):
    low, high = cost_range([Sample(0, 1e6 if last[0] is not None else None, None), Sample(1, *last)])
    assert all(low <= value <= high for value in last if value is not None)
    assert low < high <= 2000


def test_a_flow_week_has_one_note_for_all_its_odd_trains(start, tmp_path):
    trains = [TRAINS[0], *((str(n), "arrival", at(7, n), "Main", 15) for n in range(30))]
    window = start(small_port(tmp_path / "odd.xlsx", trains)).window
    window.toolbar.model_choice.setCurrentIndex(1)
    (note,) = (each.text for each in window.findings.findings if "flow model" in each.text)
    assert note.endswith("Other trains for which the same holds: 29.")
