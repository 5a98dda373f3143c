"""The result of the mapping so far: the trains, their count, and what is wrong with them."""

from collections import Counter
from collections.abc import Sequence
from itertools import islice

from PySide6.QtCore import QSize
from PySide6.QtWidgets import (
    QGroupBox,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QListWidget,
    QListWidgetItem,
    QTabWidget,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
)

from app.gui.importing.previews import PreviewTable
from app.gui.style import StatusIcon, plain_label, status_icon
from app.importing.merging import Change, Kind
from app.importing.preview import ImportPreview
from app.workbook import Problem
from app.workbook.account import Fate
from app.workbook.problems import WARNING
from solver.text import tr
from solver.timetable import Direction

_MOST_LISTED = 100
_MOST_CHANGES = 1000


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
        self.changes = QTreeWidget()
        self.changes.setRootIsDecorated(False)
        self.changes.setHeaderLabels([tr("Change"), tr("Train"), tr("Before"), tr("After")])
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.trains, tr("Trains"))
        self.tabs.addTab(self.changes, "")
        layout.addWidget(self.tabs, 1)
        layout.addWidget(self.findings)

    def show_preview(self, import_preview: ImportPreview) -> None:
        icon_kind, text = _verdict(import_preview)
        self._icon.setPixmap(status_icon(icon_kind).pixmap(self.fontMetrics().height() + 2))
        self.summary.setText(text)
        self.trains.show_trains(
            import_preview.imported.table if import_preview.imported else None, import_preview.problems
        )
        self._show_changes(import_preview.merge.changes if import_preview.merge else ())
        self.findings.clear()
        imported, notes = import_preview.imported, import_preview.notes
        for icon_kind, lines in (
            (StatusIcon.ERROR, map(_line, import_preview.problems if imported else ())),
            (StatusIcon.WARNING, (_line(note) for note in notes if note.level == WARNING)),
            (StatusIcon.NOTE, [" ".join(imported.account.lines())] if imported else []),
            (StatusIcon.NOTE, (_line(note) for note in notes if note.level != WARNING)),
        ):
            for line in islice(lines, _MOST_LISTED):
                self.findings.addItem(QListWidgetItem(status_icon(icon_kind), line))
        self.findings.setVisible(self.findings.count() > 0)

    def _show_changes(self, changes: Sequence[Change]) -> None:
        words = {
            Kind.CANCELLED: tr("cancelled or gone"),
            Kind.RETIMED: tr("retimed"),
            Kind.ADDED: tr("added"),
            Kind.CHANGED: tr("other cars or station"),
        }
        self.changes.clear()
        for kind, word in words.items():
            for each in islice((each for each in changes if each.kind is kind), _MOST_CHANGES):
                QTreeWidgetItem(self.changes, [word, each.train, each.before, each.after])
        self.changes.header().resizeSections(QHeaderView.ResizeMode.ResizeToContents)
        counts = Counter(each.kind for each in changes)
        text = tr("Changes: {added} added, {retimed} retimed, {cancelled} cancelled")
        self.tabs.setTabText(1, text.format(**{kind.name.lower(): counts[kind] for kind in Kind}))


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
        left_out=imported.account.count(Fate.ELSEWHERE),
    )
    if imported.problems:
        return StatusIcon.ERROR, f"{text} {tr('Mend the errors below before you import.')}"
    if not import_preview.problems:
        is_doubtful = any(note.level == WARNING for note in import_preview.notes)
        return StatusIcon.WARNING if is_doubtful else StatusIcon.GOOD, text
    faults = tr("Errors: {count}. You can also mend them after importing.").format(
        count=len(import_preview.problems)
    )
    return StatusIcon.ERROR, f"{text} {faults}"


def _line(problem: Problem) -> str:
    return f"{problem.cell}: " * bool(problem.cell) + f"{problem.message} {problem.remedy}".strip()
