"""All the state of one window, which outlives it when the language changes."""

from PySide6.QtCore import QObject

from app.gui.files.last_plan import LastPlan
from app.gui.files.recovery import Recovery
from app.gui.files.shift_keeper import ShiftKeeper
from app.gui.files.watcher import FileWatcher
from app.gui.state.document import Document
from app.gui.state.explanation_controller import ExplanationController
from app.gui.state.now import Now
from app.gui.state.offers import Offers
from app.gui.state.preferences import Preferences
from app.gui.state.risk_controller import RiskController
from app.gui.state.search_limits import SearchLimits
from app.gui.state.selection import Selection
from app.gui.state.shift_log import ShiftLog
from app.gui.state.solve_controller import SolveController
from app.gui.state.steering import Steering
from app.gui.studies.controller import StudyController
from app.work.log_journal import LogJournal


class AppState(QObject):
    """It owns the document, and that owns the other parts."""

    def __init__(self, preferences: Preferences, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.preferences = preferences
        self.document = Document(self)
        self.recovery = Recovery(self.document, preferences.folder / "recovery")
        journal = LogJournal(preferences.folder / "unsaved facts", self.recovery.path.stem)
        self.shift_log = ShiftLog(self.document, journal)
        self.now = Now(self.document)
        self.steering = Steering(self.document, self.now)
        self.solve_controller = SolveController(self.document)
        self.offers = Offers(
            self.document, self.now, self.steering, self.solve_controller, SearchLimits(preferences)
        )
        self.explanation_controller = ExplanationController(self.document, self.solve_controller)
        self.risk_controller = RiskController(self.document, self.now, self.solve_controller, preferences)
        self.study_controller = StudyController(self.document, preferences, self.risk_controller.assumed)
        self.selection = Selection(self.document)
        self.disk = FileWatcher(self.document)
        self.last_plan = LastPlan(self.document, preferences.folder)
        self.keeper = ShiftKeeper(self.document, preferences.folder)
        for signal in (self.solve_controller.ended, self.offers.taken, self.document.saved):
            signal.connect(self.last_plan.remember)

    def close(self) -> None:
        """Leaves nothing running."""
        self.last_plan.remember()
        self.keeper.flush()
        self.now.close()
        self.solve_controller.close()
        self.offers.close()
        self.study_controller.close()
        self.risk_controller.close()
        self.document.history.blockSignals(True)  # It would signal while being destroyed.
        self.disk.close()
        self.shift_log.close()
        self.recovery.close()
