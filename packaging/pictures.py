"""Make the manual's pictures again from the examples: python packaging/pictures.py [LANGUAGE...]

English ones go to docs/images, and those of another language to a folder of its code in there.
"""

import os
import sys
import tempfile
from collections.abc import Callable
from datetime import timedelta
from pathlib import Path

from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QWidget

from app.diagrams.shapes import Lane, Symbol
from app.gui.garbage_collector import collecting_on_this_thread
from app.gui.jobs import UserJob
from app.gui.launch import Session
from app.gui.replanning.book_edits.disruptions import with_closures
from app.gui.state.preferences import Preferences
from app.gui.window import SMALL_SCREEN
from app.system.language import LANGUAGES
from app.workbook.examples import example_path
from solver.log import Event, Fact
from solver.plan import Move
from solver.studies.sampling import Mix
from solver.studies.study import Question
from solver.timetable import Closed, Closure

IMAGES = Path(__file__).resolve().parents[1] / "docs" / "images"
_LIST = """Rail Co, week 10
Service;From;Departure;To;Arrival;Days;Wagons;Status
61001;Melzo;01:10;Migliarina;05:40;Mo-Fr;18;
61002;Migliarina;11:20;Melzo;16:00;Mo-Fr;18;
61003;Padova;03:15;Migliarina;09:05;135;16;
61005;Rubiera;07:30;Migliarina;11:45;Mo-Sa;20;cancelled
61007;Melzo;09:00;Padova;14:00;Mo-Fr;14;
"""


class Photographer:
    def __init__(self, session: Session, folder: Path) -> None:
        self._window, self._state, self._folder = session.window, session.app_state, folder
        self._window.show()
        self._window.showNormal()
        QTest.qWait(100)
        self._window.resize(SMALL_SCREEN)

    def take_all(self) -> None:
        self._prepare_the_day()
        self._run_the_shift()
        self._study_the_port()

    def _prepare_the_day(self) -> None:
        window = self._window
        window.opener.open([example_path("day")])
        window.plan_menu.plan.trigger()
        self._settle()
        for key in ("moves", "locomotives", "risk", "edit", "tracks", "buffers", "network"):
            window.tabs.show_page(key)
            self._save("day-tracks" if key == "tracks" else key)
        window.tabs.show_job(UserJob.PREPARE, "timetable")
        self._dialog("print", window.file_menu.printing.preview.trigger)
        self._dialog("wagons", window.replanning.menu.wagons.trigger)
        theirs = self._state.preferences.folder / "Rail Co.csv"
        theirs.write_text(_LIST, encoding="utf-8")
        self._dialog("import", lambda: window.opener.open([theirs]))

    def _run_the_shift(self) -> None:
        window, document = self._window, self._state.document
        assert document.scenario is not None
        nine = document.scenario.clock.start + timedelta(hours=9)
        self._state.now.set(nine - timedelta(hours=1))
        window.tabs.show_page("board")
        window.tabs.board.recorder.confirm_overdue()
        self._settle()
        self._state.now.set(nine)
        self._drag()
        self._state.shift_log.add(Fact(nine + timedelta(minutes=95), Event.EXPECTED, "51215"))
        window.tabs.show_page("board")
        self._save("board")
        orders = (line.order for line in window.tabs.board.orders.lines if line)
        order = next(order for order in orders if isinstance(order.first, Move))
        self._dialog("differently", lambda: window.tabs.board.ask_how(order))
        self._state.selection.clear()
        stop = Closure(Closed.CRANE, "Ravano", None, nine + timedelta(hours=1), nine + timedelta(hours=6))
        document.edit(with_closures(document.book, [stop]), "")
        self._state.offers.accept()
        window.replanning.menu.replan.trigger()
        window.tabs.show_page("changes")
        self._save("changes")

    def _drag(self) -> None:
        """A move of the afternoon, held over the next locomotive."""
        self._window.tabs.show_page("locomotives")
        self._state.selection.clear()
        self._settle()
        canvas, noon = self._window.tabs.diagrams.locomotives.canvas, 12 * 60
        view = canvas.chart_viewport
        assert view is not None and isinstance(view.chart.rows[1], Lane)
        bars = (mark for row, mark in view.chart.marks() if row == 0 and mark.symbol is not Symbol.COUPLING)
        mark = next(mark for mark in bars if isinstance(mark.item, Move) and mark.start > noon)
        point = view.bar_box(view.row_box(0), mark).center().toPoint()
        QTest.mousePress(canvas.viewport(), Qt.MouseButton.LeftButton, pos=point)
        QTest.mouseMove(canvas.viewport(), QPoint(point.x(), round(view.row_box(1).center().y())))
        self._save("dragging")
        QTest.keyClick(canvas, Qt.Key.Key_Escape)
        QTest.mouseRelease(canvas.viewport(), Qt.MouseButton.LeftButton, pos=point)

    def _study_the_port(self) -> None:
        self._state.document.history.setIndex(0)
        self._window.opener.open([example_path("night")])
        self._window.notices.hide()
        self._window.tabs.show_page("studies")
        studies = self._state.study_controller
        studies.choose(mix=Mix.BALANCED, search=False, fewest=5, most=10, samples=5)
        studies.start()
        self._save("studies")
        studies.choose(question=Question.BOTTLENECK, of_capacity=False)
        studies.start()
        self._save("bottleneck")

    def _settle(self) -> None:
        state = self._state
        parts = state.solve_controller, state.explanation_controller, state.study_controller
        while True:
            QTest.qWait(200)
            if not state.offers.working and not any(part.running for part in parts):
                return

    def _save(self, name: str, widget: QWidget | None = None) -> None:
        self._settle()
        QTest.qWait(200)
        self._window.statusBar().clearMessage()
        (widget or self._window).grab().save(str(self._folder / f"{name}.png"))

    def _dialog(self, name: str, show: Callable[[], object]) -> None:
        def take() -> None:
            dialog = QApplication.activeModalWidget()
            assert isinstance(dialog, QDialog)
            dialog.resize(
                dialog.size().expandedTo(SMALL_SCREEN * 0.9) if dialog.width() > 700 else dialog.size()
            )
            self._save(name, dialog)
            dialog.reject()

        QTimer.singleShot(0, take)
        show()


def main() -> None:
    application = QApplication(["pictures", "-platform", "offscreen"])
    application.setStyle("Fusion")
    for language in sys.argv[1:] or LANGUAGES:
        with tempfile.TemporaryDirectory() as home, collecting_on_this_thread():
            os.environ["MANOVRA_HOME"] = home
            preferences, folder = Preferences(Path(home)), IMAGES if language == "en" else IMAGES / language
            preferences.set("language", language)
            folder.mkdir(exist_ok=True)
            session = Session(preferences)
            try:
                Photographer(session, folder).take_all()
            finally:
                session.end()


if __name__ == "__main__":
    main()
