"""The window looks ahead unless it is told not to."""

from datetime import timedelta

import pytest

from app.gui.editing.settings_form import with_settings
from app.gui.replanning.book_edits.disruptions import with_train_at
from app.work.saved_work import load_work, save_work
from tests.gui.small_port import at, small_port

TRAINS = [("Train", "Direction", "Time", "Station", "A20"), ("9", "departure", at(15, 30), "Main", 16)]


@pytest.fixture
def book(tmp_path):
    return small_port(tmp_path / "port.xlsx", TRAINS)


def test_the_menu_overrules_the_workbook_which_overrules_auto(window, user):
    document, menu = window.app_state.document, window.replanning.menu.look_ahead
    assert menu.auto.isChecked() and (document.shift_end, document.scenario.clock.end) == (at(14), at(16))
    assert document.shift.clock.end == at(14)
    document.edit(with_settings(document.book, look_ahead=0), "the setting")
    assert menu.off.isChecked() and document.shift_end is None
    user.will(lambda dialog: (dialog.setDoubleValue(5), dialog.accept()))
    menu.hours.trigger()
    assert menu.hours.isChecked() and document.scenario.clock.end == at(19)
    assert window.plan_menu.period.menuAction().iconText().endswith("06:00 – 14:00, and 5 h ahead")
    user.will("Cancel")
    menu.auto.trigger()
    menu.hours.trigger()
    assert menu.auto.isChecked() and document.scenario.clock.end == at(16)


def test_an_edit_does_not_shorten_the_plan_and_saved_work_keeps_its_hours(window, plan, tmp_path):
    document = window.app_state.document
    plan(window)
    scenario = document.scenario
    document.edit(with_train_at(document.book, scenario, scenario.train["9"], at(13)), "the time")
    assert document.scenario.clock.end == at(16)
    plan(window)
    save_work(document.work, tmp_path / "work.manovra")
    document.open(load_work(tmp_path / "work.manovra"), tmp_path / "work.manovra")
    assert document.current.plan.basis.end == at(16)


@pytest.mark.parametrize(
    ("name", "shifts"),
    [
        ("day", 3),
        *(pytest.param(*case, marks=pytest.mark.slow) for case in (("yard-day", 3), ("real-week", 21))),
    ],
)
def test_shifts_in_a_row_have_no_late_train(start, plan, cases, name, shifts):
    window = start(cases / f"{name}.xlsx").window
    document = window.app_state.document
    first = document.scenario.clock.start
    document.edit(with_settings(document.book, hours=6), "the hours")
    for number in range(shifts + 1):
        assert document.scenario.state.continued == bool(number)
        planned = plan(window)
        assert planned.report.passed and all(call.time and not call.late for call in planned.plan.trains)
        window.plan_menu.period.next.trigger()
    assert document.scenario.clock.start == first + timedelta(hours=6 + 8 * shifts)
