"""What printing and exporting meet on Windows, with stand-ins."""

import os
from types import SimpleNamespace

import pytest
from PySide6.QtCore import qWarning
from PySide6.QtGui import QPageLayout
from PySide6.QtPrintSupport import QPrinter

from app.gui.printing import printer
from app.gui.printing.settings import PrintSettings
from app.reports.options import Paper


class OnePage(SimpleNamespace):
    paper, page_header = Paper.A4, SimpleNamespace(stamp="")

    def __len__(self):
        return 1


class UsualPrinter(QPrinter):
    def __init__(self, mode):
        super().__init__(mode)
        self.setOutputFormat(QPrinter.OutputFormat.PdfFormat)
        self.setPageOrientation(QPageLayout.Orientation.Landscape)
        self.sides = QPrinter.DuplexMode.DuplexLongSide

    def setDuplex(self, sides):
        self.sides = sides


@pytest.fixture(autouse=True)
def usual_printer(monkeypatch):
    monkeypatch.setattr(printer, "QPrinter", UsualPrinter)
    monkeypatch.setattr(printer, "_ON_WINDOWS", False)


def test_with_no_printer_the_pdf_is_offered(user, monkeypatch):
    monkeypatch.setattr(printer, "_ON_WINDOWS", True)
    user.will("Save as PDF…", "Cancel")
    assert [printer.print_pages(None, OnePage(), lambda: True, pytest.fail) for _ in range(2)] == [
        True,
        False,
    ]


def test_each_sheet_is_upright_and_has_one_side(monkeypatch):
    offered = []
    monkeypatch.setattr(printer, "ask_for_printer", lambda _, device, count: offered.append(device))
    printer.print_pages(None, OnePage(), pytest.fail, pytest.fail)
    assert offered[0].sides is QPrinter.DuplexMode.DuplexNone
    assert offered[0].pageLayout().orientation() is QPageLayout.Orientation.Portrait


def test_a_job_that_the_spooler_refuses_is_not_handed_out(user, monkeypatch):
    monkeypatch.setattr(printer, "ask_for_printer", lambda *_: True)
    monkeypatch.setattr(
        printer, "send_pages", lambda *_: qWarning("QWin32PrintEngine::end: EndDoc failed") or True
    )
    user.will("OK")
    assert not printer.print_pages(None, OnePage(), pytest.fail, pytest.fail)
    assert "did not take the pages" in user.read[0]


def test_a_remembered_folder_that_cannot_be_reached_is_passed_over(tmp_path, monkeypatch):
    PrintSettings().folder, stat = tmp_path / "server", os.stat

    def unreachable(path, *more, **named):
        if str(path).endswith("server"):
            raise OSError(53, "The network path was not found")
        return stat(path, *more, **named)

    monkeypatch.setattr(os, "stat", unreachable)
    assert PrintSettings().folder.is_dir()
