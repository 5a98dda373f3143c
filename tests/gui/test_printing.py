from datetime import datetime
from pathlib import Path
from types import SimpleNamespace

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader
from PySide6.QtGui import QPageRanges
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtWidgets import QLineEdit, QListView, QWidget

from app.gui.printing import PrintActions, printer
from app.gui.printing.dialog import Destination
from app.gui.state.preferences import Preferences
from app.reports.options import FULL_PLAN, PACKS, Section
from app.system import files as system_files
from app.system.home import home_folder
from tests.diagrams.samples import counted_cars, split_train


@pytest.fixture
def office(qtbot, tmp_path, monkeypatch):
    """The actions, on a plan that a test may change. No real printer is looked for."""
    monkeypatch.setenv("CUPS_SERVER", str(tmp_path / "no printers"))
    state = SimpleNamespace(replay=split_train(), out_of_date=False, window=QWidget())
    qtbot.addWidget(state.window)

    def current():
        replay = state.replay
        return replay and (replay.scenario, replay.plan, replay.report, state.out_of_date, "A/B")

    made, books = datetime(2026, 3, 2, 5, 41), [tmp_path / "port.xlsx"]
    state.actions = PrintActions(state.window, current, lambda: made, lambda: books)
    return state


def texts(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def choosing(*sections, hours=0, destination=Destination.PDF):
    def choose(dialog):
        dialog.hours.setCurrentIndex(hours)
        for section, box in dialog.boxes.items():
            box.setChecked(section in sections)
        dialog.buttons[destination].click()

    return choose


def test_nothing_is_offered_without_a_plan(office):
    actions = office.actions
    every = (actions.print, actions.preview, actions.pdf, actions.excel, actions.csv)
    assert all(action.isEnabled() for action in every)
    office.replay = None
    actions.refresh()
    assert not any(action.isEnabled() for action in every)


def test_a_pdf_has_the_chosen_shift_and_sections_which_are_remembered(office, user, tmp_path):
    user.will(choosing(Section.MOVES, Section.HANDOVER, hours=2), tmp_path / "late.pdf")
    office.actions.pdf.trigger()
    moves, handover = texts(tmp_path / "late.pdf")
    assert "Shift: Mon 2026-03-02 14:00 – 16:00" in moves and "made 2026-03-02 05:41" in moves
    assert moves.count("Port 1") == 1 and "Handover" in handover

    offered = []
    user.will(lambda dialog: (offered.append(dialog.choices().sections), dialog.accept()))
    user.will(lambda dialog: (offered.append(Path(dialog.selectedFiles()[0])), dialog.reject()))
    office.actions.pdf.trigger()
    assert offered[0] == {Section.MOVES, Section.HANDOVER}
    assert offered[1].parent == tmp_path and offered[1].name.startswith("AB 2026-03-02 0600 ")


def first_offered(office, user):
    """The choices with which the dialog opens, and whether it shows the single sections."""
    seen = []

    def look(dialog):
        seen.extend([dialog.choices(), dialog.boxes[Section.SUMMARY].isVisible()])
        dialog.reject()

    user.will(look)
    office.actions.pdf.trigger()
    return seen


def test_a_new_user_is_offered_the_three_packs_for_one_shift(office, user):
    choices, singles = first_offered(office, user)
    assert choices.sections == set(PACKS.values()) and not singles
    assert (choices.shift.start.hour, choices.shift.end.hour) == (6, 14)


@pytest.mark.parametrize(("pack", "handed_out"), [("dispatcher", 0), ("crews", 1), ("terminals", 0)])
def test_a_pack_is_remembered_and_only_the_crews_hands_the_plan_out(office, user, tmp_path, pack, handed_out):
    plans = []
    office.actions.on_paper.connect(plans.append)
    user.will(choosing(PACKS[pack]), tmp_path / "pack.pdf")
    office.actions.pdf.trigger()
    assert len(plans) == handed_out
    assert first_offered(office, user)[0].sections == {PACKS[pack]}


@pytest.mark.parametrize("left_out", [set(), {Section.TRACKS, Section.DUTIES}])
def test_the_sections_that_an_earlier_version_stored_are_kept(office, user, left_out):
    Preferences(home_folder()).set("printing/left_out", ",".join(left_out))
    Preferences(home_folder()).set("printing/paper", "a4")
    choices, singles = first_offered(office, user)
    assert choices.sections == FULL_PLAN - left_out and singles


def test_single_sections_fit_a_small_screen_and_are_not_printed_once_put_away(office, user):
    seen = []

    def look(dialog):
        dialog.more.click()
        dialog.boxes[Section.SUMMARY].click()
        seen.extend([dialog.choices().sections, dialog.sizeHint().height() < 660])
        dialog.more.click()
        seen.append(dialog.choices().sections)
        dialog.reject()

    user.will(look)
    office.actions.pdf.trigger()
    assert seen == [{*PACKS.values(), Section.SUMMARY}, True, {*PACKS.values()}]


def test_the_preview_follows_the_choices(office, user):
    office.replay, seen = counted_cars(), []

    def look(dialog):
        seen.append(dialog.boxes[Section.DUTIES].isVisible())
        for ticked in ({Section.MOVES}, {Section.DUTIES}):
            for section, box in dialog.boxes.items():
                box.setChecked(section in ticked)
            paper = dialog.preview.viewport().grab().toImage().pixelColor(30, 30).name() == "#ffffff"
            seen.append((dialog.count.text(), paper, dialog.buttons[Destination.PRINTER].isEnabled()))
        dialog.reject()

    user.will(look)
    office.actions.preview.trigger()
    assert seen == [False, ("Pages: 1", True, True), ("Tick who gets the pages.", False, False)]


@pytest.mark.parametrize(("folder", "printed"), [(".", True), ("gone", False)])
def test_the_printer_gets_the_pages_asked_for_or_the_user_is_told(
    office, user, tmp_path, monkeypatch, folder, printed
):
    def to_file(parent, device, count):
        device.setOutputFormat(QPrinter.OutputFormat.PdfFormat)
        device.setOutputFileName(str(tmp_path / folder / "spool.pdf"))
        device.setPageRanges(QPageRanges.fromString("2-3"))
        return True

    monkeypatch.setattr(printer, "ask_for_printer", to_file)
    monkeypatch.setattr(printer, "_ON_WINDOWS", False)  # The computer may have no printer.
    user.will(choosing(*FULL_PLAN, destination=Destination.PRINTER), *([] if printed else ["OK"]))
    office.actions.print.trigger()
    if printed:
        assert [text[-11:] for text in texts(tmp_path / "spool.pdf")] == ["Page 2 of 9", "Page 3 of 9"]
    else:
        assert "did not take the pages" in user.read[-1]


def test_an_old_plan_is_handed_out_only_after_a_warning(office, user, tmp_path):
    office.out_of_date = True
    user.will("Cancel")
    office.actions.print.trigger()
    assert "out of date" in user.read[0]
    user.will("Use the old plan", choosing(Section.MOVES), tmp_path / "old.pdf")
    office.actions.pdf.trigger()
    assert "OUT OF DATE" in texts(tmp_path / "old.pdf")[0]


def test_a_file_that_is_open_elsewhere_is_kept_and_another_name_is_asked_for(
    office, user, tmp_path, monkeypatch
):
    (tmp_path / "open.xlsx").write_text("old")
    rename = system_files._put_in_place

    def refuse(draft, target):
        if target.name == "open.xlsx":
            raise PermissionError
        return rename(draft, target)

    monkeypatch.setattr(system_files, "_put_in_place", refuse)

    def retype(dialog):
        dialog.findChild(QListView, "listView").clearSelection()  # As typing would.
        dialog.findChild(QLineEdit, "fileNameEdit").setText("other.xlsx")
        dialog.accept()

    user.will(tmp_path / "open.xlsx", "OK", retype)
    office.actions.excel.trigger()
    assert "open in another program" in user.read[1]
    assert (tmp_path / "open.xlsx").read_text() == "old"
    assert load_workbook(tmp_path / "other.xlsx")["Moves"].max_row == 5


def test_a_csv_is_saved_and_announced(office, user, tmp_path, qtbot):
    user.will(tmp_path / "moves.csv")
    with qtbot.waitSignal(office.actions.done) as signal:
        office.actions.csv.trigger()
    assert "moves.csv" in signal.args[0]
    assert len((tmp_path / "moves.csv").read_bytes().splitlines()) == 5


def test_an_export_never_replaces_the_users_workbook(office, user, tmp_path):
    (tmp_path / "port.xlsx").write_text("the timetable")
    user.will(tmp_path / "port.xlsx", "OK", lambda dialog: dialog.reject())
    office.actions.excel.trigger()
    assert "one of the workbooks" in user.read[1]
    assert (tmp_path / "port.xlsx").read_text() == "the timetable"
