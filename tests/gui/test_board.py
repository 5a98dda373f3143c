"""The shift board, with real replans.

In the morning's plan, 04410 arrives at 06:30, is moved to the Quay until 06:45 and unloaded until 07:15.
<b>7</b> does the same from 09:00. =1+1 is loaded from 10:45 to 11:15, moved, and leaves at 12:00.
"""

import pytest
from PySide6.QtCore import QCoreApplication, QPoint, Qt
from PySide6.QtTest import QTest

from app.diagrams.shapes import Lane
from app.gui.board.order_form import Outcome
from app.gui.board.outlook import Stage
from solver.check import Stay
from solver.log import Event
from solver.plan import CraneJob, Move, Spot, TrainCall
from solver.timetable import Closed
from tests.gui.gestures import PATIENCE, column_of, grip
from tests.gui.small_port import at

LEFT = Qt.MouseButton.LeftButton
SEVEN = "<b>7</b>"


class Desk:
    """The dispatcher's place in front of the board."""

    def __init__(self, window, user, qtbot):
        self.window, self.user, self.qtbot = window, user, qtbot
        self.board, self.menu, self.state = window.tabs.board, window.replanning.menu, window.app_state
        window.tabs.show_page("board")
        QCoreApplication.processEvents()

    @property
    def plan(self):
        return self.state.document.planned.plan

    @property
    def facts(self):
        return [(fact.event, fact.train, fact.time) for fact in self.state.shift_log.facts]

    def at(self, stage):
        return [
            (type(e.order.first), e.order.train) for e in self.board.orders.lines if e and e.stage is stage
        ]

    def choose(self, kind, train):
        orders = (line.order for line in self.board.orders.lines if line)
        self.board.orders.select(next(o for o in orders if isinstance(o.first, kind) and o.train == train))
        self.board.orders.chosen.emit()

    def fill_in(self, action, *steps):
        self.user.will(lambda dialog: ([step(dialog) for step in steps], dialog.button.click()))
        action.trigger()

    def offer(self):
        """None if the replan has changed no order."""
        self.qtbot.waitUntil(lambda: not self.state.offers.working, timeout=PATIENCE)
        assert not self.state.offers.failure
        return self.state.offers.offer

    def accept(self):
        self.offer()
        self.menu.accept.trigger()
        assert self.state.document.current.report.passed
        return self.state.document.current


@pytest.fixture
def desk(at_ten_past_eight, user, qtbot):
    return Desk(at_ten_past_eight, user, qtbot)


def texts(side):
    return [entry.text for entry in side.entries]


def test_overdue_work_is_confirmed_with_one_key_each_and_needs_no_new_orders(desk):
    assert desk.at(Stage.OVERDUE) == [(TrainCall, "04410"), (Move, "04410"), (CraneJob, "04410")]
    assert (Move, SEVEN) in desk.at(Stage.NEXT)
    moves, orders = desk.plan.moves, desk.board.orders
    orders.setFocus()
    for _ in range(2):
        QTest.keyClick(orders, Qt.Key.Key_Space, Qt.KeyboardModifier.ShiftModifier)
    QTest.keyClick(orders, Qt.Key.Key_Space)
    assert desk.facts == [
        (Event.ARRIVED, "04410", at(6, 30)),
        (Event.MOVED, "04410", at(6, 45)),
        (Event.UNLOADED, "04410", at(8, 10)),
    ]
    assert desk.offer() is None
    assert desk.at(Stage.OVERDUE) == []
    assert desk.plan.moves[1:] == moves[1:] and desk.plan.moves[0].actual


def test_a_move_that_took_longer_and_went_to_another_track(desk):
    desk.state.now.set(at(9, 40))
    desk.choose(Move, SEVEN)
    before = desk.plan

    def filled_in(dialog):
        assert (dialog.place.currentText(), dialog.track.currentText()) == ("Quay", "1")
        dialog.track.setCurrentText("2")
        dialog.cause.setCurrentText("Track occupied")

    desk.fill_in(desk.board.differently, filled_in)
    offer = desk.offer()
    assert desk.plan is before, "the orders stand until the new ones are accepted"
    assert any("Quay" in text for text in texts(desk.board.changes))
    plan = desk.accept().plan
    (move,) = (move for move in plan.moves if move.train == SEVEN)
    assert (move.end, move.destination, move.actual) == (at(9, 40), Spot("Quay", "2"), True)
    assert {(job.track, job.start >= at(9, 40)) for job in plan.crane_jobs if job.train == SEVEN} == {
        ("2", True)
    }
    assert [move.id for move in plan.moves] == [move.id for move in before.moves]
    assert plan.moves == offer.planned.plan.moves
    assert "(Track occupied)" in texts(desk.board.log)[0]


def test_a_delayed_train_keeps_its_booked_time(desk):
    desk.state.selection.select(SEVEN)
    desk.fill_in(desk.menu.delay, lambda dialog: dialog.minutes.setValue(70))
    desk.accept()
    timetable = desk.window.tabs.timetable
    row = column_of(timetable, "Train").index(SEVEN)
    assert column_of(timetable, "Time")[row] == "09:00"
    assert "10:10" in column_of(timetable, "Latest")[row]


def test_work_that_is_still_running_puts_its_departure_at_risk(desk):
    desk.state.now.set(at(11, 15))
    desk.choose(CraneJob, "=1+1")
    desk.fill_in(
        desk.board.differently, lambda d: d.choose(Outcome.RUNNING), lambda d: d.time.set_moment(at(11, 45))
    )
    desk.offer()
    assert texts(desk.board.watch)[0] == "=1+1 leaves at 12:30, 30 min late"
    desk.accept()
    assert (CraneJob, "=1+1") in desk.at(Stage.RUNNING)


def test_a_number_that_the_crews_heard_is_not_used_again_after_undo(desk):
    known = {move.id for move in desk.plan.moves}
    numbers = []
    for train in ("X1", "X2"):
        desk.fill_in(
            desk.menu.extra,
            lambda dialog, train=train: dialog.number.setText(train),
            lambda dialog: dialog.cars["A20"].setValue(8),
            lambda dialog: dialog.track.setCurrentText("2"),
        )
        numbers.append({move.id for move in desk.accept().plan.moves if move.train == train})
        for _ in range(2):
            desk.window.edit_menu.undo.trigger()
        assert desk.facts == []
    first, second = numbers
    assert first and second and not first & second and not known & (first | second)


def test_a_standing_train_is_dragged_to_where_it_really_is(desk):
    desk.state.now.set(at(11, 40))
    canvas, point, stay = grip(desk.window, Stay, "=1+1", last=True)
    assert (stay.place, stay.track) == ("Main", "1")
    rows = canvas.chart_viewport.chart.rows
    row = next(n for n, lane in enumerate(rows) if isinstance(lane, Lane) and lane.spot == Spot("Main", "2"))
    there = QPoint(point.x(), round(canvas.chart_viewport.row_box(row).center().y()))
    QTest.mousePress(canvas.viewport(), LEFT, pos=point)
    QTest.mouseMove(canvas.viewport(), there)
    QTest.mouseRelease(canvas.viewport(), LEFT, pos=there)
    assert [(fact.event, fact.track) for fact in desk.state.shift_log.facts] == [(Event.MOVED, "2")]
    call = desk.accept().plan.trains[-1]
    assert (call.train, call.track, call.time) == ("=1+1", "2", at(12))


def test_a_defective_wagon_stays_in_the_port_as_a_set(desk):
    desk.state.now.set(at(11, 40))
    desk.state.selection.select("=1+1")
    desk.fill_in(desk.menu.detach)
    planned = desk.accept()
    (left,) = (stay for stay in planned.report.stays if stay.end >= at(14))
    assert (left.place, left.track) == ("Main", "2")
    assert planned.scenario.train[left.train].cars == {"A20": 1}


def test_a_departure_that_is_cancelled_half_loaded_stays_in_the_port(desk):
    desk.state.now.set(at(11))
    desk.state.selection.select("=1+1")
    desk.fill_in(desk.menu.cancel)
    planned = desk.accept()
    assert "=1+1" not in [call.train for call in planned.plan.trains]
    assert {stay.train for stay in planned.report.stays if stay.end >= at(14)} == {"=1+1"}


def test_a_wrong_entry_is_corrected_or_removed(desk):
    desk.choose(TrainCall, "04410")
    desk.board.as_planned.trigger()
    desk.board.log.list.setCurrentRow(0)
    desk.fill_in(desk.board.correct, lambda dialog: dialog.time.set_moment(at(6, 22)))
    assert desk.facts == [(Event.ARRIVED, "04410", at(6, 22))]
    assert desk.accept().plan.trains[0].time == at(6, 22)
    desk.board.log.list.setCurrentRow(0)
    desk.board.remove.trigger()
    assert desk.facts == []
    desk.accept()
    assert (TrainCall, "04410") in desk.at(Stage.OVERDUE)


def test_a_time_still_to_come_is_refused_in_the_form(desk):
    def too_early(dialog):
        dialog.time.set_moment(at(9))
        assert not dialog.button.isEnabled()
        dialog.reject()

    desk.user.will(too_early)
    desk.menu.locomotive.trigger()
    assert desk.facts == []


def test_work_that_was_not_done_is_planned_again(desk):
    desk.choose(Move, "04410")
    desk.board.not_done.trigger()
    assert min(move.start for move in desk.accept().plan.moves) == at(8, 15)


def test_a_failed_locomotive_is_out_until_it_is_ended_on_the_board(desk):
    desk.fill_in(desk.menu.closures[Closed.LOCOMOTIVE])
    assert desk.at(Stage.HELD_UP) == [(Move, SEVEN), (Move, "=1+1")]
    assert len(desk.accept().plan.moves) == 1
    desk.state.now.set(at(9))
    desk.board.watch.list.setCurrentRow(len(desk.board.watch.entries) - 1)
    desk.board.reopen.trigger()
    assert [call.late for call in desk.accept().plan.trains] == [0, 0, 0]
