"""Sends pages to a printer or into a PDF file."""

import sys
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QRectF
from PySide6.QtGui import QFontDatabase, QGuiApplication, QPagedPaintDevice, QPainter, QPdfWriter

from app.reports.options import PrintOptions
from app.reports.paper.pages import Pages
from app.reports.paper.paginator import Paginator
from app.reports.paper.style import page_size
from app.reports.plan_version import PlanVersion
from app.system.files import WriteError, write_atomically
from solver.text import tr


def send_pages(pages: Paginator, device: QPagedPaintDevice, indices: Iterable[int]) -> bool:
    """Whether the device took them all. It must give the whole sheet to paint on, with no margins."""
    painter = QPainter()
    if not painter.begin(device):
        return False
    try:
        for count, index in enumerate(indices):
            if count and not device.newPage():
                return False
            pages.paint(painter, index, QRectF(0, 0, device.width(), device.height()))
    finally:
        ended = painter.end()
    return ended


def write_pdf(version: PlanVersion, path: Path, choices: PrintOptions) -> None:
    write_paginated(lambda: Pages(version, choices), path)


def write_paginated(lay_out: Callable[[], Paginator], path: Path) -> None:
    """Needs no display. Raises `WriteError`, and then leaves an older file as it was."""
    if QGuiApplication.instance() is None:
        _start_without_display()
    if not QFontDatabase.families():
        text = tr(
            "Could not write {file}. This computer has no fonts: install some, such as Liberation Sans."
        )
        raise WriteError(text.format(file=path))
    pages = lay_out()
    # Through memory, because Qt does not say that a disk is full.
    content = QBuffer()
    content.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(content)
    writer.setPageSize(page_size(pages.paper))
    writer.setPageMargins(QMarginsF())
    writer.setTitle(f"{pages.page_header.port}. {pages.page_header.stamp}")
    writer.setCreator("Manovra")
    send_pages(pages, writer, range(len(pages)))
    write_atomically(path, lambda draft: draft.write_bytes(content.data().data()))


@cache
def _start_without_display() -> QGuiApplication:
    """Cached, to keep it alive. Windows needs no display, and finds its fonts only by its own platform."""
    return QGuiApplication(["manovra"] if sys.platform == "win32" else ["manovra", "-platform", "offscreen"])
