"""What the plan has done by now, to tick what did not happen after all."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from app.gui.replanning.dialogs.form import FormDialog
from app.gui.state.app_state import AppState
from app.gui.style import StatusIcon
from app.work.whole_jobs import with_whole_jobs
from solver.plan import Move, PlanEntry
from solver.replan import subject_of, time_of
from solver.replan.entries import entries_of
from solver.text import tr


class NotDoneDialog(FormDialog):
    def __init__(self, parent: QWidget, app_state: AppState) -> None:
        super().__init__(parent, tr("What was not done"), tr("&Mark as not done"))
        self._steering, planned, now = app_state.steering, app_state.steering.planned, app_state.steering.now
        assert planned is not None
        label, marked = planned.scenario.clock.label, self._steering.is_marked
        entries = entries_of(with_whole_jobs(planned.scenario, planned.plan))
        timed = [(time, entry) for entry in entries if (time := time_of(entry))]
        begun = [(time, entry) for time, entry in timed if time < now or marked(entry)]
        begun.sort(key=lambda pair: pair[0], reverse=True)
        self._entries: list[PlanEntry] = [entry for _, entry in begun]
        self.list = QListWidget()
        self.list.setAccessibleName(self.windowTitle())
        self.list.setMinimumSize(
            self.fontMetrics().averageCharWidth() * 110, self.fontMetrics().height() * 16
        )
        for time, entry in begun:
            crew = entry.locomotive if isinstance(entry, Move) else None
            item = QListWidgetItem(
                " · ".join(filter(None, (label(time), subject_of(entry), crew))), self.list
            )
            item.setCheckState(Qt.CheckState.Checked if marked(entry) else Qt.CheckState.Unchecked)
        self.list.setCurrentRow(
            next((n for n, e in enumerate(self._entries) if e == app_state.selection.move), 0)
        )
        self.form.addRow(self.list)
        text = (
            tr(
                "By {time} the plan has begun all this, the latest first. Tick what did not happen. "
                "The next replan plans it again, with all that depended on it."
            )
            if begun
            else tr("Nothing has begun by {time}. If it is later than that, set Now.")
        )
        self.say(StatusIcon.NOTE if begun else StatusIcon.ERROR, text.format(time=label(now)))

    def accept(self) -> None:
        ticked = (self.list.item(n).checkState() is Qt.CheckState.Checked for n in range(self.list.count()))
        self._steering.mark_not_done(tuple(e for e, tick in zip(self._entries, ticked, strict=True) if tick))
        super().accept()
