"""The system's own print dialog, and the printer chosen in it."""

import logging
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from PySide6.QtCore import qInstallMessageHandler
from PySide6.QtGui import QPageLayout
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QWidget

from app.gui import dialogs
from app.reports.paper.output import send_pages
from app.reports.paper.paginator import Paginator
from app.reports.paper.style import page_size
from solver.text import tr

_ON_WINDOWS = sys.platform == "win32"
_FAILURES = ("EndDoc failed", "EndPage failed")


def print_pages(
    parent: QWidget, pages: Paginator, save_pdf: Callable[[], bool], tell: Callable[[str], object]
) -> bool:
    """Whether they went to a printer or, where there is none, into a PDF."""
    with dialogs.busy_cursor():  # Windows may be slow to find a printer on the network.
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    # With no printer, Windows's dialog would close at once. That of Linux offers a file itself.
    if _ON_WINDOWS and printer.outputFormat() is QPrinter.OutputFormat.PdfFormat:
        return (
            bool(dialogs.ask(parent, tr("This computer has no printer."), tr("&Save as PDF…"))) and save_pdf()
        )
    # Each crew takes its own sheet, whatever the printer usually does.
    printer.setDuplex(QPrinter.DuplexMode.DuplexNone)
    printer.setPageOrientation(QPageLayout.Orientation.Portrait)
    printer.setPageSize(page_size(pages.paper))
    printer.setDocName(pages.page_header.stamp)
    if not ask_for_printer(parent, printer, len(pages)):
        return False
    printer.setFullPage(True)
    with dialogs.busy_cursor(), _qt_messages() as messages:
        sent = send_pages(pages, printer, _wanted(printer, len(pages)))
    # On Windows, Qt only warns of a job that the spooler refused.
    if not (sent := sent and not any(failure in text for text in messages for failure in _FAILURES)):
        dialogs.warn(
            parent, tr("The printer did not take the pages. See that it is on, or export a PDF instead.")
        )
    else:
        tell(tr("The pages were sent to the printer."))
    return sent


@contextmanager
def _qt_messages() -> Iterator[list[str]]:
    messages: list[str] = []
    before = qInstallMessageHandler(lambda _kind, _context, text: messages.append(text))
    try:
        yield messages
    finally:
        qInstallMessageHandler(before)
        for text in messages:
            logging.getLogger(__name__).warning("%s", text)


def ask_for_printer(parent: QWidget, printer: QPrinter, count: int) -> bool:
    dialog = QPrintDialog(printer, parent)
    dialog.setMinMax(1, count)
    accepted = dialog.exec()
    dialog.deleteLater()
    return bool(accepted)


def _wanted(printer: QPrinter, count: int) -> list[int]:
    """Qt leaves to us the page ranges, the order, and copies that the printer cannot make itself."""
    ranges = printer.pageRanges()
    indices = [index for index in range(count) if ranges.isEmpty() or ranges.contains(index + 1)]
    if printer.pageOrder() is QPrinter.PageOrder.LastPageFirst:
        indices.reverse()
    copies = 1 if printer.supportsMultipleCopies() else printer.copyCount()
    return indices * copies if printer.collateCopies() else [n for n in indices for _ in range(copies)]
