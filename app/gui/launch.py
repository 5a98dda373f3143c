"""Starting the window, and starting it anew in another language."""

import shutil
import signal
import sys
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime
from importlib.resources import files
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from app.gui.appearance import apply_language, apply_theme
from app.gui.dialogs import warn
from app.gui.error_reports import reporting_errors
from app.gui.garbage_collector import collecting_on_this_thread
from app.gui.screenshots import take_screenshots
from app.gui.state.app_state import AppState
from app.gui.state.preferences import Preferences
from app.gui.window import Window
from app.system.files import WriteError, write_atomically
from app.system.home import home_folder
from app.work.archive import kept_shift
from app.work.saved_work import WorkFileError, load_work
from app.workbook.examples import example_path
from solver.plan import Model


class Session(QObject):
    """The application state, and the window that shows it now."""

    closed = Signal(QObject)

    def __init__(self, preferences: Preferences) -> None:
        super().__init__(QApplication.instance())
        apply_theme(preferences.text("theme"))
        apply_language(preferences.text("language"))
        self.app_state = AppState(preferences, self)
        self.window = self._new_window()
        self.samples: list[Session] = []
        self.app_state.study_controller.sample_saved.connect(self._open_sample)
        self.app_state.keeper.reopening.connect(self._reopen)

    def end(self) -> None:
        """Qt then destroys the window, and after it the state that it shows."""
        for other in self.samples:
            other.end()
        self.samples.clear()
        self.app_state.close()
        self.window.hide()
        self.window.deleteLater()
        self.deleteLater()

    def unfinished(self) -> Sequence[Path]:
        """The files of the last shift whose facts were not saved."""
        latest = self.app_state.shift_log.journal.latest()
        return latest.files if latest else ()

    def _open_sample(self, path: Path) -> None:
        self._aside().window.opener.open([path])

    def _reopen(self, folder: Path, start: datetime) -> None:
        """As a copy, so that Save cannot spoil what is kept."""
        try:
            if (kept := kept_shift(folder, start)) is None:
                return
            work, copy = load_work(kept.path), self.app_state.preferences.folder / "reopened" / kept.path.name
            with suppress(OSError):
                copy.parent.mkdir(exist_ok=True)
            write_atomically(copy, lambda draft: shutil.copyfile(kept.path, draft))
        except (WorkFileError, WriteError) as error:
            warn(self.window, str(error))
            return
        aside = self._aside()
        aside.app_state.document.open(work, copy)
        aside.app_state.keeper.show_as_copy(kept)
        aside.window.opener.opened.emit()

    def _aside(self) -> "Session":
        """A window of its own, so that the shift under way and its study stay open."""
        other = Session(self.app_state.preferences)
        other.app_state.keeper.on_duty = False
        self._adopt(other)
        other.window.show()
        return other

    def _adopt(self, other: "Session") -> None:
        self.samples.append(other)
        other.closed.connect(self._forget, Qt.ConnectionType.QueuedConnection)

    def _forget(self, other: "Session") -> None:
        """Windows that it has opened itself stay open."""
        self.samples.remove(other)
        while other.samples:
            self._adopt(other.samples.pop())
        other.end()

    def _new_window(self) -> Window:
        window = Window(self.app_state)
        # Queued, since the menu that asks goes with its window.
        window.view_menu.language_chosen.connect(self._change_language, Qt.ConnectionType.QueuedConnection)
        window.closed.connect(self._report_closed)
        return window

    def _report_closed(self) -> None:
        self.closed.emit(self)

    def _change_language(self) -> None:
        """Widgets hold no state worth keeping, so new ones are simpler and surer than rewording each."""
        old, document = self.window, self.app_state.document
        document.settle()
        old.remember_layout()
        apply_language(self.app_state.preferences.text("language"))
        document.read_again()
        self.window = self._new_window()
        self.window.tabs.show_job(old.tabs.job, old.tabs.current_key)
        self.window.show()
        old.hide()
        old.deleteLater()


def run_window(books: Sequence[Path], screenshots: Path | None = None, model: Model = Model.DISPATCH) -> int:
    """Show `books`, or the La Spezia example, until the window is closed. Returns the exit status.

    With `screenshots`, plan, save a picture of each view in that folder, and return.
    """
    application = _application()
    paths = books or [example_path()]
    # Python would see Ctrl+C only inside some slot, and carry on. The solver's process follows by itself.
    on_interrupt = signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        if screenshots is not None:
            with collecting_on_this_thread():
                return _picture(paths, screenshots, model)
        session = Session(Preferences(home_folder()))
        with reporting_errors(session.app_state), collecting_on_this_thread():
            session.window.show()
            application.processEvents()  # Appear first, read afterwards.
            if not session.window.isVisible():
                return 0
            session.app_state.document.use_model(model)
            session.window.opener.open(books or session.unfinished() or paths)
            try:
                return application.exec()
            finally:
                session.app_state.solve_controller.close()
                session.app_state.study_controller.close()
    finally:
        signal.signal(signal.SIGINT, on_interrupt)


def _picture(paths: Sequence[Path], folder: Path, model: Model) -> int:
    """In the user's theme and language, but leaving their layout, recent files and lost work alone."""
    with tempfile.TemporaryDirectory() as scratch:
        own, preferences = Preferences(home_folder()), Preferences(Path(scratch))
        for key in ("theme", "language", "time_limit", "gap"):
            preferences.set(key, own.text(key))
        session = Session(preferences)
        try:
            session.app_state.document.use_model(model)
            return take_screenshots(session.window, paths, folder)
        finally:
            session.end()


def _application() -> QApplication:
    if isinstance(running := QApplication.instance(), QApplication):
        return running
    application = QApplication(sys.argv[:1])
    application.setApplicationName("Manovra")
    application.setStyle("Fusion")  # It follows the dark theme on Windows 10 too.
    application.setWindowIcon(QIcon(str(files("resources") / "icon.svg")))
    return application
