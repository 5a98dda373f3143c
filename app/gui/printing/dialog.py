"""Asks who gets the pages and for which hours, with or without the pages beside the questions."""

from datetime import datetime
from enum import Enum, auto

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QLayout,
    QVBoxLayout,
    QWidget,
)

from app.gui.printing.preview import PagePreview
from app.gui.printing.settings import PrintSettings
from app.gui.style import plain_label
from app.reports.options import Paper, Period, PrintOptions, Section
from app.reports.paper.pages import Pages
from app.reports.periods import shift_at, shifts_in, shifts_of, span_text, whole_plan
from app.reports.plan_version import PlanVersion
from solver.text import tr


class Destination(Enum):
    PRINTER = auto()
    PDF = auto()


class PrintDialog(QDialog):
    def __init__(
        self,
        parent: QWidget,
        version: PlanVersion,
        settings: PrintSettings,
        destination: Destination | None,
        only: Section | None = None,
    ) -> None:
        """With no `destination` it shows the pages, and offers both. If given, `only` starts ticked."""
        super().__init__(parent)
        self.destination = destination
        self._version = version
        titles = {
            Destination.PRINTER: tr("Print"),
            Destination.PDF: tr("Export as PDF"),
            None: tr("Print preview"),
        }
        self.setWindowTitle(titles[destination])
        self.hours, self.paper = QComboBox(), QComboBox()
        packs = {
            Section.DISPATCHER: tr("&Dispatcher: the shift in up to 3 pages"),
            Section.DUTIES: tr("C&rews: one sheet each"),
            Section.TERMINALS: tr("&Terminals: one sheet each"),
            Section.AMENDMENTS: Section.AMENDMENTS.label,
        }
        self.boxes = {section: QCheckBox(packs.get(section, section.label)) for section in Section}
        self._packs = [self.boxes[section] for section in packs]
        self._singles = [box for section, box in self.boxes.items() if section not in packs]
        self.more, self._more_panel = QCheckBox(tr("Sin&gle sections")), QWidget()
        self.count = plain_label()
        self.preview = PagePreview() if destination is None else None
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.buttons = {
            each: buttons.addButton(text, QDialogButtonBox.ButtonRole.AcceptRole)
            for each, text in ((Destination.PRINTER, tr("&Print…")), (Destination.PDF, tr("&Save as PDF…")))
            if destination in (None, each)
        }
        self._lay_out(buttons)
        self._shifts = self._offer(settings, only)

        buttons.rejected.connect(self.reject)
        for button in self.buttons.values():
            button.clicked.connect(self._choose_destination)
        for box in self.boxes.values():
            box.toggled.connect(self._show_pages)
        self.more.toggled.connect(self._show_singles)
        self.hours.currentIndexChanged.connect(self._show_pages)
        self.paper.currentIndexChanged.connect(self._show_pages)
        self._show_pages()

    def choices(self) -> PrintOptions:
        sections = frozenset(section for section, box in self.boxes.items() if box.isChecked())
        return PrintOptions(
            self._shifts[self.hours.currentIndex()], sections, list(Paper)[self.paper.currentIndex()]
        )

    def _offer(self, settings: PrintSettings, only: Section | None) -> list[Period | None]:
        scenario, model = self._version.replay.scenario, self._version.replay.plan.model
        shifts = shifts_of(scenario)
        offered: list[Period | None] = [None, *(shifts if len(shifts) > 1 else ())]
        self.hours.addItems([span_text(s.start, s.end) if s else tr("Whole plan") for s in offered])
        at_hand = None if only else self._shift_at_hand()
        self.hours.setCurrentIndex(offered.index(at_hand) if at_hand in offered else 0)
        self.paper.addItems(["A4", "Letter"])
        self.paper.setCurrentIndex(list(Paper).index(settings.paper))
        ticked = {only} if only else settings.sections
        for section, box in self.boxes.items():
            box.setChecked(section in ticked)
            if not section.applies_to(model) or (
                section is Section.AMENDMENTS and not self._version.context.amendments
            ):
                box.hide()
        self._more_panel.hide()
        return offered

    def _shift_at_hand(self) -> Period | None:
        """The one that is running, or else the first still to be worked. None if the plan is for one."""
        scenario, asked = self._version.replay.scenario, self._version.shift.scenario
        if running := shift_at(scenario, datetime.now().astimezone()):
            return running
        if shifts_in(asked, whole_plan(asked)) == 1:
            return None
        return shift_at(scenario, self._version.replay.plan.replanned_at(scenario.clock))

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        singles = QVBoxLayout(self._more_panel)
        singles.setContentsMargins(20, 0, 0, 0)
        for box in self._singles:
            singles.addWidget(box)
        questions = QVBoxLayout()
        groups: list[tuple[str, list[QWidget]]] = [
            (tr("Pages &for"), [*self._packs, self.more, self._more_panel]),
            (tr("&Hours"), [self.hours]),
            (tr("P&aper"), [self.paper]),
        ]
        for text, widgets in groups:
            label = QLabel(text)
            label.setBuddy(widgets[0])
            for widget in (label, *widgets):
                questions.addWidget(widget)
            questions.addSpacing(10)
        questions.addStretch()
        questions.addWidget(self.count)
        questions.addWidget(buttons)
        layout = QHBoxLayout(self)
        layout.addLayout(questions)
        next(iter(self.buttons.values())).setDefault(True)
        if self.preview:
            layout.addWidget(self.preview, 1)
            self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
            self.resize((self.screen().availableSize() * 0.9).boundedTo(QSize(1200, 1100)))
        else:
            layout.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)

    def _show_singles(self, shown: bool) -> None:
        """Nothing that is out of sight is printed."""
        self._more_panel.setVisible(shown)
        if not shown:
            for box in self._singles:
                with QSignalBlocker(box):
                    box.setChecked(False)
            self._show_pages()

    def _show_pages(self) -> None:
        if any(box.isChecked() and not box.isHidden() for box in self._singles):
            self.more.setChecked(True)
        choices = self.choices()
        pages = (
            Pages(self._version, choices)
            if any(not self.boxes[s].isHidden() for s in choices.sections)
            else None
        )
        self.count.setText(
            tr("Pages: {count}").format(count=len(pages)) if pages else tr("Tick who gets the pages.")
        )
        for button in self.buttons.values():
            button.setEnabled(pages is not None)
        if self.preview:
            self.preview.show_pages(pages)

    def _choose_destination(self) -> None:
        self.destination = next(
            destination for destination, button in self.buttons.items() if button is self.sender()
        )
        self.accept()
