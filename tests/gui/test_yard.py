"""The yard rules in the window: pairs, gangs, slots, and wagons that vanish."""

from datetime import timedelta

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from app.gui.replanning.dialogs.pin import open_items
from app.gui.replanning.pins.preview import Timing
from solver.plan import CraneJob, Job
from solver.timetable import Closed
from tests.gui.gestures import PATIENCE, column_of, press, set_now
from tests.gui.small_port import NETWORK, at, write_sheets

YARD = {
    **NETWORK,
    "Settings": [*NETWORK["Settings"], ("Empty wagons", "kept"), ("Coupling (min)", 15)],
    "Places": [
        ("Place", "Kind", "Crane rate (cars/h)", "Crane gangs"),
        ("Quay", "terminal", 16, 2),
        ("Main", "external station"),
    ],
    "Crews": [("Locomotive", "From", "Until", "Break (min)"), ("Port 1", at(6), at(14), 30)],
    "Standing": [("Train", "Place", "Track", "Load", "A20"), ("Spare", "Quay", "2", "empty", 18)],
    "Trains": [
        ("Train", "Direction", "Time", "Station", "A20", "Slot from"),
        ("1", "arrival", at(6, 30), "Main", 16),
        ("2", "departure", at(12), "Main", 16, at(9)),
        ("4", "departure", at(13), "Main", 12),
    ],
}


@pytest.fixture
def yard(start, tmp_path):
    return start(write_sheets(tmp_path / "yard.xlsx", YARD)).window


@pytest.fixture
def replan(qtbot):
    def replan(window):
        with qtbot.waitSignal(window.app_state.solve_controller.ended, timeout=PATIENCE):
            window.replanning.menu.replan.trigger()
        assert window.app_state.document.current.report.passed
        return window.app_state.document.current

    return replan


def pairs(window):
    page = window.tabs.timetable
    return dict(zip(column_of(page, "Train"), column_of(page, "Wagon set"), strict=True))


def choose(name):
    def choose(dialog):
        dialog.sets.setCurrentIndex(max(0, dialog.sets.findData(name)))
        assert dialog.button.isEnabled(), dialog.effect.text()
        dialog.accept()

    return choose


def test_one_click_keeps_the_wagons_that_would_vanish(window, plan, qtbot):
    plan(window)
    notice = window.notices.shown["wagons"]
    assert "32 wagons vanish" in notice.label.text() and "16 wagons appear" in notice.label.text()
    with qtbot.waitSignal(window.app_state.solve_controller.ended, timeout=PATIENCE):
        press(notice, "Keep empty wagons, and plan again")
    assert window.app_state.document.current.scenario.settings.keeps_wagons
    assert "wagons" not in window.notices.shown
    assert pairs(window) == {"04410": "for =1+1", "<b>7</b>": "stay in the port", "=1+1": "from 04410"}
    window.edit_menu.undo.trigger()
    assert not window.app_state.document.scenario.settings.keeps_wagons


def test_a_pair_is_shown_changed_and_undone(yard, user, plan, replan):
    plan(yard)
    chosen = {"Spare": "for 4", "1": "for 2", "2": "from 1", "4": "from Spare"}
    assert pairs(yard) == chosen

    page = yard.tabs.timetable
    page.table.setCurrentIndex(page.shown.index(2, page.shown.columnCount() - 1))
    user.will(choose("Spare"))
    QTest.keyClick(page.table, Qt.Key.Key_Return)
    planned = replan(yard)
    assert pairs(yard) == {"Spare": "for 2, fixed", "1": "for 4", "2": "from Spare, fixed", "4": "from 1"}
    assert {move.cars["A20"] for move in planned.plan.moves if move.train == "2"} == {18}

    yard.edit_menu.undo.trigger()
    yard.edit_menu.undo.trigger()
    assert pairs(yard) == chosen


def test_a_fixed_set_can_go_to_another_departure_until_its_loading_begins(yard, user, plan):
    for train in ("2", "4"):
        yard.app_state.selection.select(train)
        user.will(choose("1"))
        yard.replanning.menu.wagons.trigger()
    assert (pairs(yard)["2"], pairs(yard)["4"]) == ("from Spare", "from 1, fixed")
    plan(yard)
    set_now(yard, "1230")
    said = []
    user.will(
        lambda dialog: (said.append((dialog.effect.text(), dialog.button.isEnabled())), dialog.reject())
    )
    yard.replanning.menu.wagons.trigger()
    assert said == [("Work on 4 has begun, so its wagons can no longer be changed.", False)]


def test_a_stopped_gang_and_a_dragged_job_keep_the_breaks_and_pairs(yard, user, plan, replan):
    user.will(lambda dialog: (dialog.things.setCurrentText("Quay, 1 of its 2 gangs"), dialog.accept()))
    yard.replanning.menu.closures[Closed.CRANE].trigger()
    scenario, steering = yard.app_state.document.scenario, yard.app_state.steering
    assert set(scenario.gangs_at_work(scenario.network.place["Quay"])) == {1}
    while yard.app_state.document.history.canUndo():
        yard.edit_menu.undo.trigger()

    old = plan(yard).plan
    assert len([job for job in old.crane_jobs if job.job is Job.UNLOAD]) == 2
    (job,) = (item for item in open_items(steering) if isinstance(item, CraneJob) and item.job is Job.UNLOAD)
    later = job.start + timedelta(minutes=15)
    draft = steering.try_out(job, Timing(later))
    assert (draft.plan.breaks, draft.plan.trains) == (old.breaks, old.trains) and old.breaks
    steering.pin(job, draft)
    new = replan(yard).plan
    assert [job.start for job in new.crane_jobs if job.job is Job.UNLOAD] == [later, later]
    assert (new.breaks, new.trains) == (old.breaks, old.trains)
    assert column_of(yard.tabs.changes, "Order") == ["unloading"]


def test_a_train_is_added_empty_or_with_a_slot(yard, user):
    def add(number, load):
        def fill(dialog):
            dialog.number.setText(number)
            dialog.cars["A20"].setValue(10)
            dialog.has_slot.setChecked(True)
            dialog.slot_until.set_moment(at(10))
            dialog.load.setCurrentText(load)
            dialog.accept()

        user.will(fill)
        yard.replanning.menu.add.trigger()
        train = yard.app_state.document.scenario.train[number]
        return train.empty, train.slot_from, train.slot_until

    assert add("5", "with cargo") == (False, at(7), at(10))
    assert add("7", "empty") == (True, None, None)
    assert "07:00 to 10:00" in column_of(yard.tabs.timetable, "Slot")
    assert {"free set", "arrival, empty"} <= set(column_of(yard.tabs.timetable, "Direction"))


def test_a_cancelled_arrival_leaves_a_departure_without_wagons(yard, user):
    yard.app_state.selection.select("1")
    user.will("Cancel the train")
    yard.replanning.menu.cancel.trigger()
    assert sorted(pairs(yard)[train] for train in "24") == ["from Spare", "no empty wagons"]


def test_halves_craned_in_one_go_are_marked_as_not_done_together(yard, plan):
    halves = tuple(job for job in plan(yard).plan.crane_jobs if job.job is Job.UNLOAD)
    set_now(yard, "1000")
    yard.tabs.show_page("tracks")
    chart = yard.tabs.diagrams.tracks.canvas.chart_viewport.chart
    (job,) = (m.item for _, m in chart.marks() if isinstance(m.item, CraneJob) and m.item.job is Job.UNLOAD)
    for marked in (halves, ()):
        yard.replanning.context.menu_for(job).actions()[0].trigger()
        assert yard.app_state.document.decisions.not_done == marked
