"""Asks for a period, shows the pages of its report, and hands them out."""

from collections.abc import Callable, Sequence
from datetime import datetime, timedelta
from functools import partial
from pathlib import Path

from PySide6.QtCore import QDate, QDateTime, QSize, Qt, QTime, QTimeZone
from PySide6.QtWidgets import (
    QComboBox,
    QDateTimeEdit,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from app.gui import dialogs
from app.gui.performance.source import ReportSource
from app.gui.printing import printer
from app.gui.printing.export_file import export_file, file_name
from app.gui.printing.preview import PagePreview
from app.gui.printing.settings import PrintSettings
from app.gui.style import plain_label
from app.performance.calendar import Span, day_around, month_around, shift_around
from app.performance.exports import pages_of, write_excel, write_pdf
from app.performance.report import WorkReport
from app.reports.options import Paper
from app.work.saved_work import WorkFileError
from solver.plan_file import PlanFileError
from solver.text import tr

_MINUTE = timedelta(minutes=1)
_Writer = Callable[[WorkReport, Path, str, Paper], None]


class ReportDialog(QDialog):
    def __init__(self, parent: QWidget, source: ReportSource, books: Sequence[Path]) -> None:
        """No export may replace one of `books`."""
        super().__init__(parent)
        self.setWindowTitle(tr("Work done and punctuality"))
        self._source, self._books, self._paper = source, books, PrintSettings().paper
        self._moment = source.now
        """A shift, a day or a month is the one that this falls in."""
        self._spans: list[Callable[[datetime], Span]] = [
            partial(shift_around, changes=source.shift_changes),
            day_around,
            month_around,
        ]
        self.report: WorkReport | None = None
        self.kind, self.start, self.end = QComboBox(), _time_field(), _time_field()
        self.kind.addItems([tr("A shift"), tr("A day"), tr("A month"), tr("Between two dates")])
        self.earlier = self._button(tr("&Earlier"), partial(self._step, forwards=False))
        self.later = self._button(tr("&Later"), partial(self._step, forwards=True))
        self.print = self._button(tr("&Print…"), self._print)
        self.pdf = self._button(tr("&Save as PDF…"), partial(self._save, tr("PDF files"), ".pdf", write_pdf))
        self.excel = self._button(
            tr("Save for E&xcel…"), partial(self._save, tr("Excel workbooks"), ".xlsx", write_excel)
        )
        self.message, self.preview = plain_label(wrap=True), PagePreview()
        self._lay_out()
        self.kind.currentIndexChanged.connect(self._offer_span)
        for field in (self.start, self.end):
            field.dateTimeChanged.connect(self._take_dates)
        self._offer_span()

    @property
    def span(self) -> Span:
        return _moment_in(self.start), _moment_in(self.end)

    def _button(self, text: str, act: Callable[[], object]) -> QPushButton:
        button = QPushButton(text)
        # Enter ends the typing of a date, and must do nothing else.
        button.setAutoDefault(False)
        button.clicked.connect(lambda: act())
        return button

    def _lay_out(self) -> None:
        steps, questions = QHBoxLayout(), QVBoxLayout()
        steps.addWidget(self.earlier)
        steps.addWidget(self.later)
        for text, field in ((tr("Pe&riod"), self.kind), (tr("From"), self.start), (tr("Until"), self.end)):
            label = QLabel(text)
            label.setBuddy(field)
            questions.addWidget(label)
            questions.addWidget(field)
            if field is self.kind:
                questions.addLayout(steps)
            questions.addSpacing(10)
        questions.addWidget(self.message)
        questions.addStretch()
        close = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        close.buttons()[0].clicked.connect(self.reject)
        close.button(QDialogButtonBox.StandardButton.Close).setAutoDefault(False)
        for widget in (self.print, self.pdf, self.excel, close):
            questions.addWidget(widget)
        layout = QHBoxLayout(self)
        layout.addLayout(questions)
        layout.addWidget(self.preview, 1)
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.resize((self.screen().availableSize() * 0.9).boundedTo(QSize(1200, 1100)))

    def _step(self, forwards: bool) -> None:
        start, end = self.span
        self._moment = end if forwards else start - _MINUTE
        self._offer_span()

    def _take_dates(self) -> None:
        self._moment = self.span[0]
        if self.kind.currentIndex() < len(self._spans):
            self.kind.setCurrentIndex(len(self._spans))
        else:
            self._show_report()

    def _offer_span(self) -> None:
        is_regular = self.kind.currentIndex() < len(self._spans)
        self.earlier.setEnabled(is_regular)
        self.later.setEnabled(is_regular)
        if is_regular:
            span = self._spans[self.kind.currentIndex()](self._moment)
            for field, at in zip((self.start, self.end), span, strict=True):
                field.blockSignals(True)
                day, time = QDate(at.year, at.month, at.day), QTime(at.hour, at.minute)
                field.setDateTime(QDateTime(day, time, QTimeZone.utc()))
                field.blockSignals(False)
        self._show_report()

    def _show_report(self) -> None:
        (start, end), self.report, pages = self.span, None, None
        message = tr("No plan covers any of this period.")
        with dialogs.busy_cursor():
            try:
                if end <= start:
                    message = tr("Until must be after From.")
                elif (report := self._source.report(start, end)) and report.period.shifts:
                    self.report, pages = report, pages_of(report, self._source.port, self._paper)
                    message = tr("Pages: {count}").format(count=len(pages))
            except (WorkFileError, PlanFileError) as error:
                message = str(error)
        self.message.setText(message)
        self.preview.show_pages(pages)
        for button in (self.print, self.pdf, self.excel):
            button.setEnabled(pages is not None)

    def _print(self) -> None:
        if self.preview.pages:
            save_pdf = partial(self._save, tr("PDF files"), ".pdf", write_pdf)
            printer.print_pages(self, self.preview.pages, save_pdf, self.message.setText)

    def _save(self, kind: str, suffix: str, write: _Writer) -> bool:
        report, port, (start, end) = self.report, self._source.port, self.span
        assert report is not None
        name = file_name(port, f"{start:%Y-%m-%d %H%M} - {end:%Y-%m-%d %H%M}{suffix}")
        title = tr("Export the report")
        if path := export_file(
            self, title, kind, name, lambda to: write(report, to, port, self._paper), self._books
        ):
            self.message.setText(tr("Saved {file}.").format(file=path.name))
        return path is not None


def _time_field() -> QDateTimeEdit:
    field = QDateTimeEdit()
    # It holds the port's time as it is written, whatever this computer's clocks do.
    field.setTimeZone(QTimeZone.utc())
    field.setDisplayFormat("yyyy-MM-dd HH:mm")
    field.setDateRange(QDate(1900, 1, 1), QDate(8999, 1, 1))
    field.setCalendarPopup(True)
    field.setKeyboardTracking(False)
    return field


def _moment_in(field: QDateTimeEdit) -> datetime:
    day, time = field.date(), field.time()
    return datetime(day.year(), day.month(), day.day(), time.hour(), time.minute())
