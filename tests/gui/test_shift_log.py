"""Facts are entered as steps of the history, and outlast whatever happens to the window."""

import errno
import os
import subprocess
import sys
from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path

import openpyxl
import pytest

from app import api
from app.gui.state.shift_log import FactRefused
from app.system import files as system_files
from app.system.home import home_folder
from app.workbook.examples import example_path
from solver.log import Event, Fact
from tests.gui.small_port import NETWORK, TRAINS, at, write_sheets

CAME = Fact(at(6, 52), Event.ARRIVED, "04410", place="Main", track="2", cause="Weather", note="=fog")
MOVED = Fact(at(7, 31), Event.MOVED, "04410", place="Quay", began=at(7, 3), locomotive="Port 1")
SECOND = Fact(at(8, 4), Event.ARRIVED, "<b>7</b>")


@pytest.fixture
def log(window):
    return window.app_state.shift_log


def facts_after_start(start, *books):
    return start(*books).app_state.shift_log.facts


def test_add_correct_remove_and_undo(window, log, qtbot):
    history, later = window.app_state.document.history, replace(CAME, time=at(6, 55), note=None)
    with qtbot.waitSignal(log.changed):
        log.add(CAME, MOVED)
    log.correct(CAME, later)
    assert log.facts == (later, MOVED)
    log.remove(later)
    for facts in ((MOVED,), (later, MOVED), (CAME, MOVED)):
        assert log.facts == facts
        history.undo()
    assert log.facts == () and not window.app_state.document.modified


def test_a_contradiction_changes_nothing(log):
    log.add(CAME)
    with pytest.raises(FactRefused, match="Quay has no track “9”"):
        log.add(SECOND, replace(MOVED, track="9"))
    with pytest.raises(FactRefused, match="cannot arrive after"):
        log.add(replace(MOVED, time=at(6, 40), began=None))
    assert log.facts == (CAME,)


def test_a_repeated_notice_counts_again(start, book, window, log):
    first, second = (Fact(at(hour), Event.EXPECTED, "04410") for hour in (9, 10))
    log.add(first, second)
    assert window.saver.save()
    log.add(first)
    assert start(book).app_state.document.scenario.train["04410"].time == at(9)


def test_saving_puts_the_facts_in_the_workbook(window, log, book):
    log.add(CAME, MOVED)
    assert window.saver.save()
    assert api.read(book).log == log.facts == (CAME, MOVED)
    assert openpyxl.load_workbook(book)["Phones"]["B1"].value == "=100+23"
    assert log.journal.latest() is None


def test_facts_outlast_discarding(start, book, window, log, user):
    log.add(CAME, MOVED)
    assert window.saver.save()
    log.correct(CAME, replace(CAME, track="1"))
    log.add(SECOND)
    window.app_state.document.history.undo()
    user.will("Discard the changes")
    assert window.close() and "kept" in user.read[-1]
    assert facts_after_start(start, book) == (replace(CAME, track="1"), MOVED)


def test_facts_outlast_a_change_by_another_program(window, log, book):
    log.add(CAME)
    theirs = [("Evento", "Ora", "Treno", "Chi"), ("arrivato", SECOND.time, SECOND.train, "cabina")]
    write_sheets(book, {**NETWORK, "Trains": TRAINS, "Registro": theirs})
    window.opener.reload()
    assert log.facts == (SECOND, CAME) and window.saver.save()
    assert api.read(book).log == (SECOND, CAME)


def test_two_windows_lose_nothing_of_each_others(start, book, log):
    other = start(book).app_state.shift_log
    log.add(CAME)
    other.add(SECOND)
    assert sorted(facts_after_start(start, book), key=lambda fact: fact.time) == [CAME, SECOND]


KILLED = """
import os, sys
from pathlib import Path
from PySide6.QtWidgets import QApplication
from app.gui.state.app_state import AppState
from app.gui.state.preferences import Preferences
from app.system.home import home_folder
from app.work.saved_work import Work
from app.workbook import load_book
from tests.gui.test_shift_log import CAME, MOVED

application = QApplication([])
state = AppState(Preferences(home_folder()))
state.document.open(Work(load_book([sys.argv[1]])))
state.document.edit(state.document.book.with_setting("Hours", 9), "")
state.shift_log.add(CAME)
state.recovery.write()
state.shift_log.add(MOVED)
os._exit(9)
"""


def test_after_a_kill_the_shift_is_back_with_no_question(start, book):
    killed = subprocess.run([sys.executable, "-c", KILLED, book], cwd=Path(__file__).parents[2], timeout=100)
    assert killed.returncode == 9
    session = start()
    session.window.opener.open(session.unfinished())
    assert session.app_state.shift_log.facts == (CAME, MOVED)
    assert session.app_state.document.scenario.clock.end == at(15)
    assert not session.window.notices.shown


@pytest.fixture
def full(monkeypatch):
    """Set `full[0]` to a test of whether a write fails."""
    full, fsync = [lambda: False], os.fsync

    def sync(descriptor):
        if full[0]():
            raise OSError(errno.ENOSPC, "No space left on device")
        fsync(descriptor)

    monkeypatch.setattr(os, "fsync", sync)
    return full


def test_a_full_disk_gives_up_its_reserve(start, book, log, full):
    full[0] = (home_folder() / "unsaved facts" / "reserve").exists
    assert full[0]()
    log.add(CAME)
    assert not log.trouble and facts_after_start(start, book) == (CAME,)


def test_the_workbooks_folder_stands_in(start, book):
    home_folder().mkdir()
    (home_folder() / "unsaved facts").touch()
    start(book).app_state.shift_log.add(CAME)
    assert facts_after_start(start, book) == (CAME,)


def test_with_no_disk_at_all_it_says_so_and_tries_again(start, book, window, log, full, qtbot):
    full[0] = lambda: True
    log.add(CAME)
    assert "No space left" in window.notices.shown["log"].label.text()
    window.opener.reload()
    full[0] = lambda: False
    qtbot.waitUntil(lambda: "log" not in window.notices.shown, timeout=20_000)
    assert facts_after_start(start, book) == (CAME,)


def test_a_damaged_journal_is_reported_and_left(start, book, log):
    log.add(CAME)
    path = log.journal.latest().path
    path.write_text('{"format": 2}')
    assert path.name in start(book).window.notices.shown["log"].label.text() and path.exists()


def test_an_example_forgets_its_facts(start):
    state = start(example_path("night")).app_state
    train = state.document.scenario.to_run[0]
    state.shift_log.add(Fact(train.time, Event.CANCELLED, train.number))
    state.close()
    assert facts_after_start(start, example_path("night")) == ()


def test_only_a_fact_that_differs_outdates_the_plan(window, log, plan):
    document, move = window.app_state.document, plan(window).plan.moves[0]
    done = Fact(move.end, Event.MOVED, move.train, place=move.destination.place)
    log.add(Fact(at(6, 30), Event.ARRIVED, "04410"), done)
    assert not document.out_of_date
    log.correct(done, replace(done, time=at(7, 31)))
    assert document.out_of_date


def test_the_crews_plan_comes_back_with_the_facts_that_outdate_it(start, book, window, log, plan, user):
    held = plan(window).plan
    (home_folder() / "last plan.manovra").unlink()
    log.add(CAME, MOVED)
    user.will("Discard the changes")
    window.close()
    state = start(book).app_state
    assert (state.document.planned.plan.moves, state.shift_log.facts) == (held.moves, (CAME, MOVED))


def test_a_long_log_keeps_its_old_rows_and_its_early_cancellations(start, book):
    old = [(at(7) - timedelta(days=day), "arrived", "04410") for day in range(300, 2, -1)]
    told = at(7) - timedelta(days=9), "cancelled", "=1+1/2026-03-02"
    write_sheets(book, {**NETWORK, "Trains": TRAINS, "Log": [("Time", "Event", "Train"), *old]})
    window = start(book).window
    log = window.app_state.shift_log
    log.add(Fact(told[0], Event.CANCELLED, told[2]), CAME, MOVED)
    log.remove(CAME)
    assert len(log.facts) == 2 and window.app_state.document.scenario.train["=1+1"].cancelled
    assert window.saver.save()
    saved = api.read(book).log
    assert (len(saved), saved[-1]) == (len(old) + 2, MOVED)


def test_facts_outlast_a_workbook_that_excel_holds(start, book, window, log, user, monkeypatch):
    rename = system_files._put_in_place

    def locked(draft, target):
        if target == book:
            raise PermissionError(errno.EACCES, "In use")
        return rename(draft, target)

    monkeypatch.setattr(system_files, "_put_in_place", locked)
    log.add(CAME)
    user.will("Cancel")
    assert not window.saver.save()
    assert api.read(book).log is None and facts_after_start(start, book) == (CAME,)


def test_a_diary_called_log_is_left_alone(start, book):
    write_sheets(book, {**NETWORK, "Trains": TRAINS, "Log": [("Day", "Remark"), ("Monday", "Quiet")]})
    window = start(book).window
    window.app_state.shift_log.add(CAME)
    assert window.saver.save() and api.read(book).log == (CAME,)
    assert list(openpyxl.load_workbook(book)["Log"].values) == [("Day", "Remark"), ("Monday", "Quiet")]


def test_facts_stay_safe_when_edited_work_is_opened_again(start, book, window, log):
    document = window.app_state.document
    log.add(CAME)
    document.open(document.work)
    assert log.facts == facts_after_start(start, book) == (CAME,)


def test_the_hour_that_the_clocks_show_twice(start, book):
    settings = [("Setting", "Value"), ("Start", "2026-10-24 22:00"), ("Time zone", "Europe/Rome")]
    write_sheets(book, {**NETWORK, "Trains": TRAINS, "Settings": settings})
    window, times = start(book).window, ("2026-10-25T02:30+02:00", "2026-10-25T02:30+01:00")
    facts = [
        Fact(datetime.fromisoformat(t), Event.LOCOMOTIVE, place="Quay", locomotive="Port 1") for t in times
    ]
    window.app_state.shift_log.add(*facts)
    assert window.saver.save() and list(api.read(book).log) == facts
