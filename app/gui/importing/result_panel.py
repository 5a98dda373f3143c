"""The result of the mapping so far: the trains, their count, and what is wrong with them."""

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QGroupBox, QHBoxLayout, QLabel, QListWidget, QListWidgetItem, QVBoxLayout

from app.gui.importing.previews import PreviewTable
from app.gui.style import StatusIcon, plain_label, status_icon
from app.importing.preview import ImportPreview
from app.workbook import Problem
from solver.text import tr
from solver.timetable import Direction

_MOST_LISTED = 100


class ResultPanel(QGroupBox):
    def __init__(self) -> None:
        super().__init__(tr("The trains to import"))
        self.trains = PreviewTable(self.title())
        self._icon, self.summary = QLabel(), plain_label(wrap=True)
        font = self.summary.font()
        font.setBold(True)
        self.summary.setFont(font)
        self.findings = QListWidget()
        self.findings.setWordWrap(True)
        self.findings.setAccessibleName(tr("Errors and notes"))
        self.findings.setFixedHeight(self.fontMetrics().lineSpacing() * 7)
        self.findings.setIconSize(QSize(1, 1) * self.fontMetrics().height())
        head, layout = QHBoxLayout(), QVBoxLayout(self)
        head.addWidget(self._icon)
        head.addWidget(self.summary, 1)
        layout.addLayout(head)
        layout.addWidget(self.trains, 1)
        layout.addWidget(self.findings)

    def show_preview(self, import_preview: ImportPreview) -> None:
        icon_kind, text = _verdict(import_preview)
        self._icon.setPixmap(status_icon(icon_kind).pixmap(self.fontMetrics().height() + 2))
        self.summary.setText(text)
        self.trains.show_trains(
            import_preview.imported.table if import_preview.imported else None, import_preview.problems
        )
        self.findings.clear()
        for icon_kind, found in (
            (StatusIcon.ERROR, import_preview.problems if import_preview.imported else ()),
            (StatusIcon.NOTE, import_preview.notes),
        ):
            for problem in found[:_MOST_LISTED]:
                self.findings.addItem(QListWidgetItem(status_icon(icon_kind), _line(problem)))
        self.findings.setVisible(self.findings.count() > 0)


def _verdict(import_preview: ImportPreview) -> tuple[StatusIcon, str]:
    if (imported := import_preview.imported) is None:
        return StatusIcon.WARNING, " ".join(map(_line, import_preview.problems))
    if not imported.table.rows:
        return StatusIcon.WARNING, tr(
            "No train is at the port yet. Under Names, say which stations are ours."
        )
    text = tr("Arrivals: {arrivals}. Departures: {departures}. Not at the port: {left_out}.").format(
        arrivals=imported.count(Direction.ARRIVAL),
        departures=imported.count(Direction.DEPARTURE),
        left_out=imported.left_out,
    )
    if not import_preview.problems:
        return StatusIcon.GOOD, text
    faults = tr("Errors: {count}. You can also mend them after importing.").format(
        count=len(import_preview.problems)
    )
    return StatusIcon.ERROR, f"{text} {faults}"


def _line(problem: Problem) -> str:
    return f"{problem.cell}: " * bool(problem.cell) + f"{problem.message} {problem.remedy}".strip()
