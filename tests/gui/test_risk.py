"""Risk beside the plan in the window, and plans with slack."""

from app.gui.state.preferences import Preferences
from app.gui.state.search_limits import SearchLimits
from solver.stress.deviations import Arrivals, Deviations
from tests.gui.gestures import PATIENCE, set_now


def column(page, title):
    number = [each.title for each in page.model.columns].index(title)
    return [row.cells[number].text for row in page.model.rows]


def assessed(qtbot, window):
    risks = window.app_state.risk_controller
    qtbot.waitUntil(lambda: risks.risk is not None, timeout=PATIENCE)
    return risks.risk


def test_each_train_shows_its_risk_under_the_delays_that_are_chosen(qtbot, start, book, plan):
    window = start(book).window
    page = window.tabs.risk
    assert not page.export.isEnabled()
    plan(window)
    assert assessed(qtbot, window).on_time < 0.9
    assert "estimates from simulated days (500)" in page.assumed.text()
    assert set(column(page, "Risk")) <= set(column(window.tabs.timetable, "Risk"))

    page.overrun.setValue(0)
    page.arrivals.activated.emit(1)
    assert "> 99% on time" in column(window.tabs.timetable, "Risk")
    assert start().app_state.risk_controller.assumed() == Deviations(0, Arrivals.NONE)


def test_a_log_with_no_arrivals_changes_nothing(window, book, user):
    user.will(book, "OK")
    window.tabs.risk.arrivals.activated.emit(2)
    assert "too few logged arrivals" in user.read[-1]
    assert window.tabs.risk.arrivals.currentIndex() == 0


def test_slack_is_the_default_and_takes_the_place_of_a_cheaper_plan(qtbot, window, plan, tmp_path):
    assert SearchLimits(Preferences(tmp_path / "new")).robust
    cheapest, before = plan(window).plan, assessed(qtbot, window)
    window.plan_menu.robust.trigger()
    robust = plan(window).plan
    assert robust.cost > cheapest.cost
    assert assessed(qtbot, window).on_time > before.on_time
    assert "leaves slack for delays" in robust.notes[-1]


def test_the_runs_with_replanning_add_a_column(qtbot, window, plan, monkeypatch):
    monkeypatch.setattr("app.gui.state.risk_controller.DAYS", 2)
    plan(window)
    assessed(qtbot, window)
    page = window.tabs.risk
    page.replan.click()
    qtbot.waitUntil(lambda: not window.app_state.risk_controller.running, timeout=PATIENCE)
    assert "With replanning," in page.answer.text()
    assert any(column(page, "With replanning"))


def test_a_train_that_has_left_is_no_longer_at_risk(at_ten_past_eight, qtbot):
    risks = at_ten_past_eight.app_state.risk_controller
    qtbot.waitUntil(lambda: risks.risk is not None)
    assert [each.train for each in risks.risk.departures] == ["=1+1"]
    set_now(at_ten_past_eight, "1230")
    assert (risks.risk.departures, risks.risk.arrivals) == ((), ())
