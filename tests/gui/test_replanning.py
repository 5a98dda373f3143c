"""A shift that goes wrong, as the dispatcher meets it."""

from dataclasses import replace
from datetime import timedelta

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QPushButton

from app.diagrams.shapes import Symbol
from app.gui.printing.dialog import Destination
from app.gui.replanning.pins.preview import Timing
from app.gui.state import now
from app.reports.options import Section
from app.work.saved_work import load_work
from solver.check import Stay
from solver.log import Event, Fact
from solver.plan import Move
from solver.timetable import Closed
from tests.gui.gestures import PATIENCE, column_of, enter, grip, press, type_in
from tests.gui.small_port import NETWORK, TRAINS, at, write_sheets

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def window(at_ten_past_eight):
    return at_ten_past_eight


@pytest.fixture
def searched(qtbot):
    """Does something that starts a search, and waits for the plan."""

    def searched(window, act):
        with qtbot.waitSignal(window.app_state.solve_controller.ended, timeout=PATIENCE):
            act()
        assert window.app_state.document.current.report.passed
        return window.app_state.document.current

    return searched


def delay(window, user, train, minutes):
    window.app_state.selection.select(train)
    user.will(lambda dialog: (dialog.minutes.setValue(minutes), enter(dialog)))
    window.replanning.menu.delay.trigger()


def said(window):
    return "\n".join(finding.text for finding in window.findings.findings)


def traced(window):
    window.tabs.show_page("tracks")
    return {
        overlay.mark.symbol for overlay in window.tabs.diagrams.tracks.canvas.chart_viewport.chart.overlays
    }


def test_a_late_train_and_a_failed_locomotive(window, user, searched, qtbot, morning, tmp_path):
    document, menu, old = window.app_state.document, window.replanning.menu, morning.planned.plan
    delay(window, user, "<b>7</b>", 75)
    user.will(
        lambda dialog: (dialog.open_ended.click(), dialog.end.set_moment(at(11, 45)), enter(dialog)),
    )
    menu.closures[Closed.LOCOMOTIVE].trigger()
    assert window.status_panel.headline.text() == "The plan is out of date."
    assert "What began before 08:10 stays" in window.status_panel.advice.text()

    user.will("Replan from now")  # Plan, pressed out of habit, must not throw the past away.
    late = searched(window, window.plan_menu.plan.trigger)
    assert [t for t in late.plan.tasks if t.start < at(8, 10)] == [
        t for t in old.tasks if t.start < at(8, 10)
    ]
    assert window.status_panel.headline.text().startswith("1 train made late by the port. 1 train late for")
    assert window.status_panel.headline.text().endswith(f"{len(late.changes)} changes for the crews.")
    assert window.tabs.current_key == "changes"
    assert "at 10:15 instead of 09:00" in column_of(window.tabs.changes, "Change")
    assert "changed" in column_of(window.tabs.moves, "Note")
    assert traced(window) == {Symbol.CHANGED, Symbol.FORMER}

    qtbot.waitUntil(lambda: not window.app_state.explanation_controller.running, timeout=PATIENCE)
    assert "Port 1 is out of service from 08:10 to 11:45." in said(window)
    mended = searched(window, window.findings.findChild(QPushButton).click)
    assert window.status_panel.headline.text().startswith("1 train late for outside reasons. 2 on time.")
    assert mended.previous == late.previous  # The crews never saw the late one.

    def as_pdf(dialog):
        assert dialog.choices().sections == {Section.AMENDMENTS}
        dialog.buttons[Destination.PDF].click()

    user.will(as_pdf, tmp_path / "amendments.pdf")
    window.tabs.changes.print.click()
    assert (tmp_path / "amendments.pdf").read_bytes().startswith(b"%PDF")
    assert window.saver.save()
    reopened = load_work(document.work_file).planned
    assert (reopened.changes, reopened.handed_out) == (mended.changes, True)
    again = searched(window, menu.replan.trigger)
    assert (again.plan.moves, again.changes) == (mended.plan.moves, ())

    while document.history.canUndo():
        document.history.undo()
    assert document.current.plan.moves == old.moves


def test_the_amendments_wrap_to_keep_the_change_in_view(window, user, searched, qtbot):
    delay(window, user, "<b>7</b>", 75)
    searched(window, window.replanning.menu.replan.trigger)
    page, table = window.tabs.changes, window.tabs.changes.table
    page.setFixedWidth(
        sum(map(table.columnWidth, range(8))) + 15 * table.fontMetrics().horizontalAdvance("M")
    )
    qtbot.waitUntil(lambda: table.horizontalHeader().length() <= table.viewport().width() < page.width())
    assert table.rowHeight(0) > table.verticalHeader().minimumSectionSize()


def test_what_contradicts_the_past_is_named_and_can_count_as_not_done(window, user, searched):
    type_in(window, 0, "time", "0930")
    assert "Contradicts what has been done" in said(window)
    user.will("Cancel")
    window.replanning.menu.replan.trigger()
    assert not window.app_state.solve_controller.running
    assert "04410" in user.read[-1]

    user.will("It did not happen: replan")
    planned = searched(window, window.replanning.menu.replan.trigger)
    assert next(call.time for call in planned.plan.trains if call.train == "04410") >= at(9, 30)
    assert "Not done as planned: Arrival of 04410 at Main, 06:30." in said(window)

    window.edit_menu.undo.trigger()
    window.edit_menu.undo.trigger()
    move = window.app_state.document.current.plan.moves[0]
    window.app_state.steering.mark_not_done((move,))
    assert column_of(window.tabs.moves, "Note")[0] == "not done"
    planned = searched(window, window.replanning.menu.replan.trigger)
    assert min(each.start for each in planned.plan.moves) > at(8, 10)
    assert window.app_state.document.decisions.not_done == ()


def test_dragging_takes_what_follows_along_and_the_replan_keeps_the_pins(window, user, searched, qtbot):
    document, (dragger, _) = window.app_state.document, window.replanning.draggers
    canvas, point, move = grip(window, Move, "<b>7</b>")
    later = point + QPoint(round(30 * canvas.chart_viewport.scale), 0)
    QTest.mousePress(canvas.viewport(), LEFT, pos=point)
    QTest.mouseMove(canvas.viewport(), later)
    assert dragger.words.text().endswith("breaks no rule.\nOrders that change: 2.")
    assert canvas.ghost.mark.symbol is Symbol.WANTED
    QTest.mouseRelease(canvas.viewport(), LEFT, pos=later)
    qtbot.waitUntil(window.offer_panel.accept.isVisible, timeout=PATIENCE)
    window.offer_panel.accept.click()
    planned = document.current
    assert next(m.start for m in planned.plan.moves if m.train == move.train) == move.start + timedelta(
        minutes=30
    )
    assert Symbol.PINNED in traced(window)

    canvas, point, stay = grip(window, Stay, "<b>7</b>")
    assert (stay.place, stay.track) == ("Main", "1")
    below = QPoint(point.x(), canvas.height() - 2)
    QTest.mousePress(canvas.viewport(), LEFT, pos=point)
    QTest.mouseMove(canvas.viewport(), below)
    assert "The timetable will have <b>7</b> on track 2." in dragger.words.text()
    QTest.mouseRelease(canvas.viewport(), LEFT, pos=below)
    planned = searched(window, window.replanning.menu.replan.trigger)
    assert next(call.track for call in planned.plan.trains if call.train == "<b>7</b>") == "2"
    assert not window.app_state.steering.status.broken

    # By the keyboard, to a time before the train is in.
    move = next(m for m in planned.plan.moves if m.train == move.train)
    window.app_state.selection.select(move.train, move)
    user.will(lambda dialog: QTest.keyClicks(dialog.time, "830\r"))
    window.replanning.menu.overrule.trigger()
    assert len(document.decisions.pins) == 2 and "With your pins" in said(window)
    searched(window, window.replanning.menu.replan.trigger)
    assert "The pin “<b>7</b> from Main to Quay at 08:30” cannot hold" in said(window)
    with qtbot.waitSignal(document.decided):
        window.findings.findChild(QPushButton).click()
    assert "cannot hold" not in said(window)


def test_the_past_cannot_be_dragged_and_escape_lets_go(window):
    for train, minutes, escape in (("04410", 180, False), ("<b>7</b>", -90, False), ("<b>7</b>", 30, True)):
        canvas, point, _ = grip(window, Move, train)
        there = point + QPoint(round(minutes * canvas.chart_viewport.scale), 0)
        QTest.mousePress(canvas.viewport(), LEFT, pos=point)
        QTest.mouseMove(canvas.viewport(), there)
        if escape:
            QTest.keyClick(canvas, Qt.Key.Key_Escape)
        QTest.mouseRelease(canvas.viewport(), LEFT, pos=there)
        assert window.app_state.document.decisions.pins == ()
    canvas, point, move = grip(window, Move, "<b>7</b>")
    QTest.mouseClick(canvas.viewport(), LEFT, pos=point)
    assert window.app_state.selection.move == move


def test_pins_and_marks_survive_a_crash(window):
    document, context = window.app_state.document, window.replanning.context
    first, *_, last = document.current.plan.moves
    for item, title in ((first, "It was not done"), (document.current.report.stays[-1], "Pin as it is")):
        next(action for action in context.menu_for(item).actions() if action.text() == title).trigger()
    window.replanning.menu.pin_all.trigger()
    assert window.app_state.steering.pins_on(last)
    assert len({type(pin) for pin in document.decisions.pins}) == 3
    assert window.app_state.recovery.write()
    assert load_work(window.app_state.recovery.path).decisions == document.decisions
    assert document.decisions.not_done == (first,)


def test_looking_ahead_and_handing_over_to_the_next_shift(window, user, searched):
    document = window.app_state.document
    searched(window, window.replanning.menu.replan.trigger)
    offer = window.notices.shown["ahead"]
    assert offer.label.text().endswith(": 9.")
    ahead = searched(window, lambda: press(offer, "Look ahead"))
    assert window.plan_menu.period.menuAction().iconText().endswith("06:00 – 14:00, and 1 h ahead")
    assert ahead.plan.basis.shift_end == at(14)

    window.plan_menu.period.next.trigger()
    assert [row.train for row in document.scenario.standing] == ["9"]
    searched(window, window.plan_menu.plan.trigger)
    assert window.status_panel.headline.text().startswith("The only train is on time.")
    delay(window, user, "9", 30)
    afternoon = searched(window, window.replanning.menu.replan.trigger)
    assert afternoon.plan.trains[0].time == at(14, 45)
    assert window.saver.save()
    window.opener.reload()
    assert replace(document.current.plan, seconds=0) == replace(afternoon.plan, seconds=0)

    window.plan_menu.period.detach.trigger()
    assert document.scenario.standing == ()


def test_a_fresh_plan_in_mid_shift_can_be_undone(window, user, morning):
    user.will("Plan afresh")
    window.plan_menu.plan.trigger()
    assert window.app_state.solve_controller.running
    window.edit_menu.undo.trigger()
    assert not window.app_state.solve_controller.running
    assert window.app_state.document.current.plan.moves == morning.planned.plan.moves


def test_trains_are_added_and_cancelled_in_one_step(window, user):
    document, menu = window.app_state.document, window.replanning.menu

    def fill_in(dialog):
        assert not dialog.button.isEnabled()
        assert dialog.focusWidget() is dialog.number
        dialog.number.setText("77")
        dialog.cars["A20"].setValue(10)
        enter(dialog)

    user.will(fill_in)
    menu.add.trigger()
    assert (document.scenario.train["77"].time, document.scenario.train["77"].cars) == (
        at(9, 10),
        {"A20": 10},
    )
    window.app_state.selection.select("=1+1")
    user.will(enter)
    menu.cancel.trigger()
    assert document.scenario.log[0].event is Event.CANCELLED
    for what in Closed:
        user.will(enter)
        menu.closures[what].trigger()
    assert [(c.what, c.start, c.end) for c in document.scenario.closures] == [
        (w, at(8, 10), at(14)) for w in Closed
    ]
    for _ in range(6):
        window.edit_menu.undo.trigger()
    assert not document.out_of_date


def test_departures_show_their_slack(window):
    timetable = window.tabs.timetable
    slack = dict(zip(column_of(timetable, "Train"), column_of(timetable, "Slack"), strict=True))
    assert slack == {"04410": "", "<b>7</b>": "", "=1+1": "0 min"}


def test_on_duty_now_follows_the_clock_and_a_typed_time_lapses(window, monkeypatch):
    clock = window.app_state.now
    for wall, typed, expected in (
        (at(9), at(8, 55), at(8, 55)),
        (at(9, 5), None, at(8, 55)),
        (at(11), None, at(11)),
    ):
        monkeypatch.setattr(now, "wall_clock", lambda wall=wall: wall)
        clock.set(typed) if typed else clock.refresh()
        assert window.toolbar.now.time.moment == expected


def test_a_move_is_dropped_on_another_locomotive(start, plan, qtbot, tmp_path):
    two = {"Locomotives": [("Area", "Count", "Places"), ("Port", 2, "Quay, Main")]}
    window = start(write_sheets(tmp_path / "two.xlsx", {**NETWORK, **two, "Trains": TRAINS})).window
    move = plan(window).plan.moves[1]
    window.tabs.show_page("locomotives")
    qtbot.wait(1)
    canvas = window.tabs.diagrams.locomotives.canvas
    view = canvas.chart_viewport
    row, mark = next(
        pair for pair in view.chart.marks() if pair[1].item == move and pair[1].symbol is not Symbol.COUPLING
    )
    point = view.bar_box(view.row_box(row), mark).center().toPoint()
    there = QPoint(point.x() + 3, round(view.row_box(1 - row).center().y()))
    QTest.mousePress(canvas.viewport(), LEFT, pos=point)
    QTest.mouseMove(canvas.viewport(), there)
    QTest.mouseRelease(canvas.viewport(), LEFT, pos=there)
    qtbot.waitUntil(window.offer_panel.accept.isVisible, timeout=PATIENCE)
    window.offer_panel.accept.click()
    assert window.app_state.document.current.plan.moves[1] == replace(move, locomotive=f"Port {2 - row}")


def test_a_finished_move_cannot_be_retimed_and_no_other_takes_its_place(window, user):
    move = window.app_state.document.current.plan.moves[0]
    for selected in (move, None):
        window.app_state.selection.select(move.train, selected)
        user.will("OK")
        window.replanning.menu.overrule.trigger()
    assert "can no longer be changed" in user.read[0]
    assert user.read[1] == "No work on 04410 is still to come."


def test_an_offer_says_that_a_pin_cannot_hold_and_changes_nothing_for_it(window, qtbot):
    state = window.app_state
    old = state.document.current.plan
    move = next(move for move in old.moves if move.train == "<b>7</b>")
    state.steering.pin(move, state.steering.try_out(move, Timing(at(8, 30))))  # Before the train is in.
    qtbot.waitUntil(lambda: not state.offers.working, timeout=PATIENCE)
    assert (state.offers.offer, state.document.current.plan.moves) == (None, old.moves)
    assert "1 pin does not hold" in window.status_panel.headline.text()

    state.steering.unpin(state.document.decisions.pins)
    state.steering.pin(move, state.steering.try_out(move, Timing(at(8, 45))))
    state.shift_log.add(Fact(at(9, 30), Event.EXPECTED, "<b>7</b>"))
    qtbot.waitUntil(lambda: state.offers.offer is not None, timeout=PATIENCE)
    assert "cannot hold" in window.offer_panel.details.text()
    assert len(column_of(window.tabs.changes, "Order")) == len(state.offers.offer.changes) > 0


def test_printing_one_shift_does_not_tell_the_crews_of_another(start, plan, user, searched, tmp_path):
    day = {"Settings": [("Setting", "Value"), ("Start", at(6)), ("Hours", 16)]}
    trains = [*TRAINS, ("8", "departure", at(20), "Main", 16, at(15))]
    window = start(write_sheets(tmp_path / "day.xlsx", {**NETWORK, **day, "Trains": trains})).window
    plan(window)
    window.app_state.shift_log.add(Fact(at(21), Event.EXPECTED, "8"))
    assert searched(window, window.replanning.menu.replan.trigger).amendments
    for hours, told in ((1, False), (2, True)):

        def as_pdf(dialog, hours=hours):
            dialog.hours.setCurrentIndex(hours)
            dialog.buttons[Destination.PDF].click()

        user.will(as_pdf, tmp_path / f"{hours}.pdf")
        window.file_menu.printing.pdf.trigger()
        assert window.app_state.document.current.handed_out is told
