"""The list of the shifts that are kept, and the notices about keeping them."""

from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QDate, QLocale, QObject, Qt
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHeaderView,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from app.gui.dialogs import choose_target, warn
from app.gui.files.saving import usual_folder
from app.gui.panels.notices import Notices
from app.gui.shifts.offer import shift_text
from app.gui.state.app_state import AppState
from app.gui.style import StatusIcon, plain_label, plain_tip
from app.system.files import WriteError, write_atomically
from app.work.archive import kept_plan, kept_shift, kept_starts
from app.work.saved_work import WorkFileError
from solver.plan_file import plan_to_json
from solver.text import tr


def _date_text(moment: datetime, form: str) -> str:
    return QLocale().toString(QDate(moment.year, moment.month, moment.day), form)


class EarlierShiftsDialog(QDialog):
    """A month at a time, since each row takes the reading of a file."""

    def __init__(self, app_state: AppState, folder: Path, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Earlier shifts"))
        self._app_state, self._folder = app_state, folder
        self._months: dict[str, list[datetime]] = {}
        for start in reversed(kept_starts(folder)):
            self._months.setdefault(_date_text(start, "MMMM yyyy"), []).append(start)
        self.month = QComboBox()
        self.month.addItems(list(self._months))
        self.shifts = QTreeWidget()
        self.shifts.setRootIsDecorated(False)
        self.shifts.setAlternatingRowColors(True)
        self.shifts.setHeaderLabels(
            [tr("Day"), tr("Hours"), tr("Moves"), tr("Facts"), tr("Status"), tr("Workbook")]
        )
        self.shifts.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        text = tr("A shift reopens as a copy, in a window of its own. The shifts are kept in {folder}")
        if not self._months:
            text = tr("No shift of this port is kept yet. Each one that you plan will be, in {folder}")
        about = plain_label(text.format(folder=folder), wrap=True)
        about.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.reopen = buttons.addButton(tr("&Reopen"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.export = buttons.addButton(tr("&Export the plan file…"), QDialogButtonBox.ButtonRole.ActionRole)
        layout, top = QVBoxLayout(self), QFormLayout()
        top.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.FieldsStayAtSizeHint)
        top.addRow(tr("&Month"), self.month)
        layout.addLayout(top)
        for widget in (self.shifts, about, buttons):
            layout.addWidget(widget)
        self.reopen.setDefault(True)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.export.clicked.connect(self._export)
        self.shifts.itemDoubleClicked.connect(self.accept)
        self.month.currentIndexChanged.connect(self._list)
        self._list()
        self.shifts.setFocus()
        self.resize(self.fontMetrics().averageCharWidth() * 105, self.fontMetrics().lineSpacing() * 28)

    @property
    def start(self) -> datetime:
        return self._months[self.month.currentText()][self.shifts.currentIndex().row()]

    def _list(self) -> None:
        self.shifts.clear()
        items = list(map(self._item, self._months.get(self.month.currentText(), ())))
        self.shifts.addTopLevelItems(items)
        for item in items[:1]:
            self.shifts.setCurrentItem(item)
        for widget in (self.month, self.reopen, self.export):
            widget.setEnabled(bool(items))

    def _item(self, start: datetime) -> QTreeWidgetItem:
        item = QTreeWidgetItem([_date_text(start, "ddd d MMM"), f"{start:%H:%M}"])
        try:
            kept = kept_shift(self._folder, start)
        except WorkFileError as error:
            item.setText(4, tr("cannot be read"))
            item.setToolTip(4, plain_tip(str(error)))
            return item
        if kept:
            days = (kept.end.date() - start.date()).days
            hours = f"{start:%H:%M} – {kept.end:%H:%M}" + f" +{days}" * bool(days)
            status = tr("handed over") if kept.handed_over else tr("not handed over")
            for column, text in enumerate((hours, str(kept.moves), str(kept.facts), status, kept.title), 1):
                item.setText(column, text)
        return item

    def _export(self) -> None:
        suggestion = usual_folder(self._app_state) / f"{self.start:%Y-%m-%d %H%M}.json"
        try:
            text = plan_to_json(kept_plan(self._folder, self.start))
            if path := choose_target(self, tr("Export the plan file"), tr("Plan file"), suggestion):
                write_atomically(path, lambda draft: draft.write_text(text, encoding="utf-8"))
        except (WorkFileError, WriteError) as error:
            warn(self, str(error))


class KeeperNotice(QObject):
    def __init__(self, app_state: AppState, notices: Notices) -> None:
        super().__init__(notices)
        self._keeper, self._notices = app_state.keeper, notices
        self._keeper.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        keeper, post = self._keeper, self._notices.post
        if keeper.fault:
            text = tr("This shift is not kept among the earlier shifts. {fault}").format(fault=keeper.fault)
            post("keeper", StatusIcon.WARNING, text, {tr("Try again"): keeper.try_again})
        elif kept := keeper.reopened:
            text = tr(
                "This is a copy of the shift of {shift}. What you do here leaves the shift under way alone."
            )
            answers = {tr("Keep my corrections"): keeper.replace_kept} if kept.handed_over else {}
            post("keeper", StatusIcon.NOTE, text.format(shift=shift_text(kept)), answers)
        elif kept := keeper.spared:
            text = tr(
                "The shift of {shift} has been worked with another plan, which stays the one that is kept."
            )
            choices = {tr("Keep this plan instead"): keeper.replace_kept, tr("Close"): None}
            post("keeper", StatusIcon.WARNING, text.format(shift=shift_text(kept)), choices)
        else:
            self._notices.withdraw("keeper")
