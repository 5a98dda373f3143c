"""Runs the cases of a study off the window's thread."""

import logging
import threading
from pathlib import Path

from PySide6.QtCore import QThread

from app.studies.cluster import workers_for
from app.studies.journal import Journal
from app.studies.running import Cases, StudyProgress, run_study
from solver.studies import StudyError
from solver.studies.study import Case
from solver.studies.verdicts import Outcome
from solver.text import tr

LOOK_MILLISECONDS = 200


class StudyWorker(QThread):
    """It is looked at rather than listened to, so that a burst of results costs the window one redraw."""

    def __init__(self, results: Cases, folder: Path, scheduler: str) -> None:
        super().__init__()
        self._results, self._journal, self._scheduler = results, Journal(folder), scheduler
        self.stop = threading.Event()
        self.news: tuple[dict[Case, Outcome], StudyProgress] | None = None
        self.trouble = ""

    def run(self) -> None:
        try:
            self._journal.forget_old()
            run_study(
                self._results, workers_for(self._scheduler), self._journal, self._tell, self.stop.is_set
            )
            self.trouble = self._journal.trouble or ""
        except StudyError as error:
            self.trouble = str(error)
        except Exception as error:
            logging.getLogger(__name__).exception("The study failed")
            self.trouble = tr("The study ended in a fault: {reason}").format(reason=error)

    def _tell(self, progress: StudyProgress) -> None:
        self.news = dict(self._results.outcomes), progress
