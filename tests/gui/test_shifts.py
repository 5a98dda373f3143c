"""From shift to shift and day to day, in the window."""

from datetime import timedelta

import pytest
from PySide6.QtWidgets import QPushButton

from app.diagrams.duties import duty_chart
from app.diagrams.replay import Replay
from app.gui.board.outlook import Stage
from app.gui.replanning.book_edits.disruptions import with_closures
from app.gui.replanning.pins.preview import Timing
from app.gui.shifts.earlier_shifts import EarlierShiftsDialog
from app.gui.state import now
from app.reports.options import Section
from app.reports.periods import whole_plan
from app.reports.sections import chapters_of
from app.work.archive import kept_plans, kept_starts
from app.work.handover import period_of
from app.work.log_rows import log_rows
from app.work.saved_work import load_work
from app.workbook import schema
from solver.log import Event, Fact
from solver.plan_file import plan_from_json
from solver.timetable import Closed, Closure, Load
from tests.gui.gestures import PATIENCE, press
from tests.gui.small_port import NETWORK, at, write_sheets

DAY = timedelta(days=1)
TITLES = ("Train", "Direction", "Time", "Station", "A20", "Due", "Wagons from")
MONDAY = [
    ("1", "arrival", at(7), "Main", 16, at(11)),
    ("3", "arrival", at(15), "Main", 12, at(19)),
    ("2", "departure", at(18), "Main", None, None, "1"),
    ("5", "arrival", at(23), "Main", 8, at(3) + DAY),
]
TUESDAY = [("4", "departure", at(12) + DAY, "Main", None, None, "3")]
FAILED = Closure(Closed.LOCOMOTIVE, "Port", "Port 2", at(10), at(14), open_ended=True)


def port(path, trains, start, hours, **sheets):
    settings = [("Setting", "Value"), ("Start", start), ("Hours", hours), ("Empty wagons", "kept")]
    locomotives = [("Area", "Count", "Places"), ("Port", 2, "Quay, Main")]
    own = {"Settings": settings, "Locomotives": locomotives, "Trains": [TITLES, *trains]}
    return write_sheets(path, {**NETWORK, **own, **sheets})


@pytest.fixture
def book(tmp_path):
    return port(tmp_path / "monday.xlsx", MONDAY, at(6), 8)


@pytest.fixture
def session(start, book):
    return start(book)


@pytest.fixture
def window(session):
    return session.window


def hours(window):
    return period_of(window.app_state.document.scenario)


def log(window, time, *facts):
    window.app_state.now.set(time)
    window.app_state.shift_log.add(*facts)


def replan(qtbot, window):
    with qtbot.waitSignal(window.app_state.solve_controller.ended, timeout=PATIENCE):
        window.replanner.replan()
    return window.app_state.document.current


def closures(window):
    return [(each.which, each.start, each.open_ended) for each in window.app_state.document.scenario.closures]


def offer(window):
    notice = window.notices.shown["go on"]
    return notice, notice.findChildren(QPushButton)[0].text()


def test_three_shifts_and_another_days_workbook(qtbot, window, user, plan, tmp_path):
    state, period = window.app_state, window.plan_menu.period
    document = state.document
    plan(window)
    document.edit(with_closures(document.book, [FAILED]), "the failure")
    log(window, at(10), Fact(at(6, 53), Event.ARRIVED, "1"))
    replan(qtbot, window)

    period.next.trigger()
    assert hours(window) == (at(14), at(22))
    assert closures(window) == [("Port 2", at(10), True)]
    assert {move.locomotive for move in plan(window).plan.moves} == {"Port 1"}
    # No replan hears of this one.
    log(window, at(21, 50), Fact(at(18, 7), Event.DEPARTED, "2"))
    period.next.trigger()
    assert hours(window) == (at(22), at(6) + DAY)
    assert plan(window).report.passed

    state.now.set(at(5, 40) + DAY)
    user.will("Discard the changes")
    window.opener.open([port(tmp_path / "tuesday.xlsx", TUESDAY, at(6) + DAY, 24)])
    notice, title = offer(window)
    assert title == "Go on from 2026-03-03 06:00"
    press(notice, title)
    assert {row.train: row.load for row in document.scenario.standing} == {"3": Load.EMPTY, "5": Load.EMPTY}
    assert "Locomotive Port 2 (since 2026-03-02 10:00)" in window.notices.shown["lasting"].label.text()
    tuesday = plan(window).plan
    assert [(call.train, call.late) for call in tuesday.trains] == [("4", 0)]
    assert {move.locomotive for move in tuesday.moves} == {"Port 1"}

    state.now.set(at(9) + DAY)
    press(window.notices.shown["lasting"], "Locomotive Port 2: back in use")
    assert [(each.start, each.end) for each in document.scenario.closures] == [(at(10), at(9) + DAY)]
    assert "lasting" not in window.notices.shown
    replan(qtbot, window)
    period.next_day.trigger()
    assert hours(window) == (at(6) + DAY * 2, at(6) + DAY * 3)
    assert not any(each.open_ended for each in document.scenario.closures)
    assert [row.train for row in document.scenario.standing] == ["5"]
    assert "no trains" in offer(window)[0].label.text()

    kept = kept_plans(state.keeper.folder)
    assert [each.basis.start for each in kept] == [at(6), at(14), at(22), at(6) + DAY]
    actual = [[(call.train, call.time) for call in each.trains if call.actual] for each in kept]
    assert actual == [[("1", at(6, 53))], [("2", at(18, 7))], [], []]
    assert kept_plans(state.keeper.folder, at(14), at(22)) == kept[1:2]


def test_next_shift_never_goes_backwards(start, user, plan, tmp_path, monkeypatch):
    window = start(port(tmp_path / "day.xlsx", MONDAY, at(0), 24)).window
    period = window.plan_menu.period
    plan(window)
    monkeypatch.setattr(now, "wall_clock", lambda: at(11, 12))
    period.next.trigger()
    assert hours(window) == (at(14), at(22))
    window.edit_menu.undo.trigger()
    period.next_day.trigger()
    assert hours(window) == (at(0) + DAY, at(0) + 2 * DAY)
    window.edit_menu.undo.trigger()
    user.will("Start at 11:15")
    period.now.trigger()
    assert hours(window) == (at(11, 15), at(14))
    assert window.app_state.document.scenario.state.continued


def test_a_late_handover_starts_from_now_and_a_gap_is_asked_about(window, user, plan):
    period = window.plan_menu.period
    plan(window)
    window.app_state.now.set(at(14, 5))
    period.next.trigger()
    assert hours(window) == (at(14, 15), at(22))
    user.will("Cancel")
    period.next.trigger()
    assert hours(window) == (at(14, 15), at(22)) and "nothing would carry over" in user.read[-1]


def test_going_back_and_forth_keeps_the_plans_and_a_late_fact_reaches_its_shift(window, plan):
    state, period = window.app_state, window.plan_menu.period
    morning = plan(window)
    period.next.trigger()
    afternoon = plan(window)
    period.previous.trigger()
    assert state.document.current.plan.moves == morning.plan.moves
    period.next.trigger()
    assert state.document.current.plan.moves == afternoon.plan.moves
    log(window, at(14, 15), Fact(at(6, 50), Event.ARRIVED, "1"))
    state.keeper.flush()
    first = kept_plans(state.keeper.folder)[0]
    assert (first.trains[0].time, first.trains[0].actual) == (at(6, 50), True)


def test_an_earlier_shift_reopens_beside_the_one_under_way(session, window, user, plan, tmp_path):
    state, period = window.app_state, window.plan_menu.period
    morning = plan(window)
    log(window, at(13), Fact(at(6, 53), Event.ARRIVED, "1"))
    period.next.trigger()
    afternoon = plan(window)
    state.keeper.flush()
    before = {path: path.read_bytes() for path in state.keeper.folder.iterdir()}

    def choose(dialog):
        rows = [[dialog.shifts.topLevelItem(row).text(n) for n in (1, 3, 4)] for row in range(2)]
        assert rows == [["14:00 – 22:00", "0", "not handed over"], ["06:00 – 14:00", "1", "handed over"]]
        dialog.shifts.setCurrentItem(dialog.shifts.topLevelItem(1))
        dialog.accept()

    user.will(choose)
    period.earlier.trigger()
    (other,) = session.samples
    copy = other.app_state
    assert [move.id for move in copy.document.planned.plan.moves] == [m.id for m in morning.plan.moves]
    copy.shift_log.correct(copy.shift_log.facts[0], Fact(at(6, 55), Event.ARRIVED, "1"))
    assert other.window.saver.save()
    copy.keeper.flush()
    assert {path: path.read_bytes() for path in state.keeper.folder.iterdir()} == before
    assert state.document.planned.plan.moves == afternoon.plan.moves
    press(other.window.notices.shown["keeper"], "Keep my corrections")
    assert kept_plans(state.keeper.folder)[0].trains[0].time == at(6, 55)


def test_a_plan_file_is_exported_and_a_damaged_shift_is_named(qtbot, window, user, plan, tmp_path):
    state = window.app_state
    morning = plan(window)
    state.keeper.flush()
    (state.keeper.folder / "2026-03-01 2200.manovra").write_text("{")
    dialog = EarlierShiftsDialog(state, state.keeper.folder, window)
    user.will(tmp_path / "out.json")
    dialog.export.click()
    assert plan_from_json((tmp_path / "out.json").read_text()).moves == morning.plan.moves
    assert dialog.shifts.topLevelItem(1).text(4) == "cannot be read"
    user.will("OK", "OK")
    dialog.shifts.setCurrentItem(dialog.shifts.topLevelItem(1))
    dialog.export.click()
    state.keeper.reopen(dialog.start)
    assert all("2026-03-01 2200.manovra is damaged" in text for text in user.read[-2:])


def test_after_a_restart_the_last_shift_is_offered_and_a_worked_one_is_spared(start, window, book, plan):
    plan(window)
    window.plan_menu.period.next.trigger()
    afternoon = plan(window)
    window.app_state.close()
    folder = window.app_state.keeper.folder
    morning = (folder / "2026-03-02 0600.manovra").read_bytes()

    again = start(book).window
    assert hours(again) == (at(6), at(14))
    # Within the same second, the same plan could not be told from the kept one.
    again.app_state.document.edit(again.app_state.document.book.with_setting("Yard cost", 6), "the cost")
    plan(again)
    again.app_state.keeper.flush()
    assert "has been worked with another plan" in again.notices.shown["keeper"].label.text()
    assert (folder / "2026-03-02 0600.manovra").read_bytes() == morning
    press(*offer(again))
    assert hours(again) == (at(14), at(22))
    assert again.app_state.document.planned.plan.moves == afternoon.plan.moves


def test_a_shift_that_could_not_be_kept_is_kept_later(window, plan):
    keeper = window.app_state.keeper
    keeper.folder.parent.parent.mkdir(exist_ok=True)
    (blocker := keeper.folder.parent).touch()
    plan(window)
    window.plan_menu.period.next.trigger()
    assert "not kept" in window.notices.shown["keeper"].label.text()
    blocker.unlink()
    press(window.notices.shown["keeper"], "Try again")
    assert keeper.kept(at(6)).handed_over and "keeper" not in window.notices.shown


def test_closures_outlast_a_long_pause_and_a_change_of_workbook(window, user, plan, tmp_path):
    document = window.app_state.document
    works = Closure(Closed.TRACK, "Main", "2", at(13), at(20))
    document.edit(with_closures(document.book, [FAILED, works]), "the closures")
    plan(window)
    user.will("Discard the changes")
    window.opener.open([port(tmp_path / "later.xlsx", [], at(6) + 9 * DAY, 8)])
    press(*offer(window))
    assert closures(window) == [("Port 2", at(10), True)]
    user.will("Discard the changes")
    window.opener.open([port(tmp_path / "afternoon.xlsx", MONDAY[1:], at(14), 8)])
    press(*offer(window))
    assert closures(window) == [("2", at(13), False), ("Port 2", at(10), True)]


def test_the_archive_leaves_out_the_facts_of_weeks_ago(window, plan):
    state = window.app_state
    plan(window)
    facts = [
        Fact(time, Event.LOCOMOTIVE, place="Main", locomotive="Port 1") for time in (at(9) - 30 * DAY, at(13))
    ]
    log(window, at(13), *facts)
    state.keeper.flush()
    assert kept_starts(state.keeper.folder) == [at(6)]
    work = load_work(state.keeper.kept(at(6)).path)
    assert work.planned and len(log_rows(work.book)) == 1


def test_a_free_set_opens_its_standing_row_and_can_be_sent_out(start, user, tmp_path):
    standing = [("Train", "Place", "Track", "Load", "A20"), ("Spare", "Quay", "2", "empty", 5)]
    window = start(port(tmp_path / "sets.xlsx", MONDAY, at(6), 8, Standing=standing)).window
    window.tabs.timetable.edit_asked.emit("Spare", "station")
    editor = window.tabs.editor
    assert editor.model.form.sheet is schema.STANDING and editor.grid.currentIndex().data() == "Quay"
    user.will(lambda dialog: (dialog.number.setText("58"), dialog.accept()))
    window.lasting.actions()[-1].trigger()
    train = window.app_state.document.scenario.train["58"]
    assert (train.wagons_from, train.empty) == ("Spare", True)
    assert not window.lasting.menuAction().isEnabled()


def test_work_under_way_at_the_handover_stays_in_sight_until_it_is_confirmed(qtbot, start, plan, tmp_path):
    trains = [("1", "arrival", at(13, 30), "Main", 20, at(14, 30)), *MONDAY[1:2]]
    window = start(port(tmp_path / "late.xlsx", trains, at(6), 8)).window
    (job,) = (job for job in plan(window).plan.crane_jobs if job.start < at(14) < job.end)
    window.plan_menu.period.next.trigger()
    planned, board = plan(window), window.tabs.board
    assert "print new sheets" in window.status_panel.advice.text()
    replay = Replay(planned.scenario, planned.plan, planned.report)
    assert any(getattr(mark.item, "end", None) == job.end for _, mark in duty_chart(replay).marks())
    (sheet,) = chapters_of(replay, whole_plan(planned.scenario), frozenset([Section.TERMINALS]))
    assert "1" in [row[4].text for block in sheet.blocks for row in getattr(block, "rows", ())]

    window.app_state.now.set(at(14, 40))
    window.tabs.show_page("board")
    (order,) = board.recorder.outlook.at(Stage.OVERDUE)
    assert (order.train, board.recorder.can_take_back(order)) == ("1", False)
    board.recorder.confirm(order)
    assert board.recorder.outlook.at(Stage.OVERDUE) == []
    qtbot.waitUntil(lambda: not window.app_state.offers.working, timeout=PATIENCE)
    window.app_state.offers.accept()
    assert window.app_state.document.current.plan.log and board.recorder.outlook.at(Stage.OVERDUE) == []


def test_a_pin_outlasts_the_handover(qtbot, start, plan, tmp_path):
    window = start(port(tmp_path / "day.xlsx", MONDAY, at(6), 24)).window
    state = window.app_state
    move = next(move for move in plan(window).plan.moves if move.train == "5")
    state.steering.pin(move, state.steering.try_out(move, Timing(at(23, 45), "Port 2")))
    for _ in range(2):
        qtbot.waitUntil(lambda: not state.offers.working, timeout=PATIENCE)
        state.offers.accept()
        assert not state.steering.status.broken
        window.plan_menu.period.next.trigger()
        plan(window)
    qtbot.waitUntil(lambda: state.offers.offer is not None, timeout=PATIENCE)
    state.offers.accept()
    move = next(move for move in state.document.current.plan.moves if move.train == "5")
    assert (hours(window).start, move.start, move.locomotive) == (at(22), at(23, 45), "Port 2")
