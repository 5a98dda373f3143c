"""A real window with its own application state, and a user to answer its dialogs."""

import multiprocessing
from collections import deque
from datetime import datetime

import pytest
from PySide6.QtCore import QCoreApplication, QEvent, Qt, QThread, QTimer
from PySide6.QtWidgets import QAbstractButton, QApplication, QFileDialog, QLineEdit, QMessageBox

from app.gui.appearance import apply_language, apply_theme
from app.gui.garbage_collector import collecting_on_this_thread
from app.gui.launch import Session
from app.gui.solving.job_runner import JobRunner
from app.gui.state.preferences import Preferences
from app.system.home import home_folder
from app.work.decisions import Decisions
from app.work.saved_work import Planned, Work, save_work
from app.workbook import load_book, read_book
from solver.replan import with_basis
from solver.solve import solve
from tests.gui.gestures import PATIENCE, set_now
from tests.gui.small_port import MORNING, small_port


class User:
    """Answers each dialog with the next of `answers`: a button's text, a path, or a function to call."""

    def __init__(self):
        self.answers = deque()
        self.read = []
        self.unexpected = []
        self.timer = QTimer(interval=10, timeout=self._look)

    def will(self, *answers):
        self.answers.extend(answers)

    def _look(self):
        if (dialog := QApplication.activeModalWidget()) is None:
            return
        self.read.append(dialog.text() if isinstance(dialog, QMessageBox) else dialog.windowTitle())
        answer = self.answers.popleft() if self.answers else None
        if callable(answer):
            answer(dialog)
        elif answer and isinstance(dialog, QFileDialog):
            dialog.findChild(QLineEdit, "fileNameEdit").setText(str(answer))
            dialog.setOption(QFileDialog.Option.DontConfirmOverwrite)
            dialog.accept()
        elif buttons := [
            b for b in dialog.findChildren(QAbstractButton) if b.text().replace("&", "") == answer
        ]:
            buttons[0].click()
        else:
            self.unexpected.append(self.read[-1])
            dialog.reject()


@pytest.fixture(autouse=True)
def isolated(qapp, tmp_path, monkeypatch):
    """Keeps each test from the user's settings and language, and fails it on whatever it leaves running."""
    monkeypatch.setenv("MANOVRA_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("LANGUAGE", "en")
    qapp.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    qapp.setStyle("Fusion")
    started, start = [], QThread.start
    monkeypatch.setattr(QThread, "start", lambda thread: (started.append(thread), start(thread)))
    children = set(multiprocessing.active_children())
    with collecting_on_this_thread():
        yield
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    apply_theme("")
    apply_language("en")
    left = [thread for thread in started if thread.isRunning()]
    left += set(multiprocessing.active_children()) - children
    assert not left, f"still running: {left}"


@pytest.fixture
def user(isolated):
    user = User()
    user.timer.start()
    yield user
    user.timer.stop()
    assert not user.unexpected, "dialogs that the test did not expect"
    assert not user.answers, "dialogs that never came"


@pytest.fixture
def solver_stands_by():
    """Starting the solver's process ahead of need takes a second of a core, which most tests can save."""
    return False


@pytest.fixture
def start(user, solver_stands_by, monkeypatch):
    """Starts Manovra, as often as a test likes."""
    if not solver_stands_by:
        monkeypatch.setattr(JobRunner, "stand_by", lambda _: None)
    sessions = []

    def start(*books):
        preferences = Preferences(home_folder())
        if not preferences.text("robust"):  # Most tests speak of the cheapest plan.
            preferences.set("robust", 0)
        session = Session(preferences)
        sessions.append(session)
        session.window.show()
        session.window.activateWindow()
        if books:
            session.window.opener.open(books)
        QCoreApplication.processEvents()
        return session

    yield start
    for session in sessions:
        session.end()


@pytest.fixture
def book(tmp_path):
    """The user's own workbook: a port that is planned in a blink."""
    return small_port(tmp_path / "port.xlsx")


@pytest.fixture
def window(start, book):
    return start(book).window


@pytest.fixture
def plan(qtbot):
    """Presses Plan, and waits for the search to end."""

    def plan(window):
        with qtbot.waitSignal(window.app_state.solve_controller.ended, timeout=PATIENCE):
            window.plan_menu.plan.trigger()
        return window.app_state.document.current

    return plan


@pytest.fixture(scope="session")
def morning(tmp_path_factory):
    """Planned once for all."""
    book = load_book([small_port(tmp_path_factory.mktemp("port") / "port.xlsx", MORNING)])
    scenario = read_book(book).scenario
    plan, decisions = with_basis(scenario, solve(scenario)), Decisions(look_ahead=0)
    return Work(book, planned=Planned(book, scenario, plan, datetime.now(), decisions), decisions=decisions)


@pytest.fixture
def at_ten_past_eight(start, morning, tmp_path):
    """A window with the morning's plan in the crews' hands."""
    save_work(morning, tmp_path / "morning.manovra")
    window = start(tmp_path / "morning.manovra").window
    set_now(window, "810")
    return window
