"""The system's own print dialog, and the printer chosen in it."""

from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QWidget

from app.gui import dialogs
from app.reports.paper.output import send_pages
from app.reports.paper.paginator import Paginator
from app.reports.paper.style import page_size
from solver.text import tr


def print_pages(parent: QWidget, pages: Paginator) -> bool:
    """Whether they went to a printer."""
    with dialogs.busy_cursor():  # Windows may be slow to find a printer on the network.
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setPageSize(page_size(pages.paper))
    printer.setDocName(pages.page_header.stamp)
    if not ask_for_printer(parent, printer, len(pages)):
        return False
    printer.setFullPage(True)
    with dialogs.busy_cursor():
        sent = send_pages(pages, printer, _wanted(printer, len(pages)))
    if not sent:
        dialogs.warn(
            parent, tr("The printer did not take the pages. See that it is on, or export a PDF instead.")
        )
    return sent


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
