"""What happens on an error that nothing foresaw: the work is kept, and the user is told."""

import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from types import TracebackType

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from app.gui.dialogs import warn
from app.gui.state.app_state import AppState
from app.system.log import record_fault
from solver.text import tr


@contextmanager
def reporting_errors(app_state: AppState) -> Iterator[None]:
    """Qt carries on after an exception in a slot, and on Windows nobody would see it printed."""
    told: set[str] = set()

    def report(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        details = "".join(traceback.format_exception(kind, error, trace))
        # Once each: a fault in painting comes again at every frame.
        if details not in told:
            told.add(details)
            whereabouts = record_fault(details)
            QTimer.singleShot(0, app_state.document, lambda: tell(whereabouts, details))

    def tell(whereabouts: str, details: str) -> None:
        lines = [
            tr("Something went wrong inside Manovra. Save your work, and restart if the window seems amiss.")
        ]
        if _copy_kept(app_state):
            lines.append(tr("A copy of your unsaved work is kept, and is offered again if Manovra stops."))
        warn(QApplication.activeWindow(), "\n\n".join([*lines, whereabouts]), details)

    before, sys.excepthook = sys.excepthook, report
    try:
        yield
    finally:
        sys.excepthook = before


def _copy_kept(app_state: AppState) -> bool:
    try:
        return app_state.recovery.write() and app_state.recovery.path.exists()
    except Exception:
        # The same fault may spoil the copy, and then the user needs the message all the more.
        record_fault(traceback.format_exc())
        return False
