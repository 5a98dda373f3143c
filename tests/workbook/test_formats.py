"""Each kind of file gives the same plan, or its own clear refusal."""

import io
import re
import shutil
from datetime import timedelta
from pathlib import Path

import openpyxl
import pytest

from app.workbook import ErrorCell, SaveError, load_book, read_book, read_workbooks, save_book, save_book_as
from app.workbook.formats.files import read_grids
from app.workbook.schema import TRAINS
from tests.workbook.awkward import TIMES, awkward_port
from tests.workbook.sheets import on, parts, port, problems_in, repack, rewrite, spots

FILES = Path(__file__).parent / "files"
HEADER = "Train;Direction;Time;Station;A20\r\n"


def as_strict(path):
    book = awkward_port()
    book.iso_dates = True
    book.save(path)
    rewrite(
        path, r"schemas\.openxmlformats\.org/(spreadsheetml|officeDocument)/2006/", r"purl.oclc.org/ooxml/\1/"
    )
    rewrite(path, "<workbook ", '<workbook conformance="strict" ')
    rewrite(path, r'(<c r="C5"[^>]*?) t="\w"><v>1\.0625', r'\1 t="d"><v>1899-12-31T01:30:00.000000000')


def as_1904(path):
    book = awkward_port()
    book.epoch = openpyxl.utils.datetime.MAC_EPOCH
    book["Trains"]["C4"] = 44621.625  # A bare serial.
    book["Trains"]["C4"].number_format = "General"
    book.save(path)


def as_macro_enabled(path):
    awkward_port().save(path)
    rewrite(
        path, r"openxmlformats-officedocument\.spreadsheetml\.sheet\.main", "ms-excel.sheet.macroEnabled.main"
    )


def with_odd_styles(path):
    awkward_port().save(path)
    rewrite(path, '<family val="2"', '<family val="34"')
    rewrite(path, "<fills .*</fills>", "<fills><fill/></fills>")


def with_wrong_dimension(path):
    awkward_port().save(path)
    rewrite(path, '<dimension ref="[^"]*"', '<dimension ref="A1:"')


def with_styled_rows(path):
    awkward_port().save(path)
    cells = '<c r="A{0}" s="1"/><c r="B{0}" s="1" t="str"><f>IF(1,"")</f><v></v></c>'
    rows = "".join(f'<row r="{n}" s="1">{cells.format(n) * (n < 25_000)}</row>' for n in range(50, 150_000))
    contents, name = parts(path), "xl/worksheets/sheet7.xml"
    repack(path, contents | {name: contents[name].replace(b"</sheetData>", f"{rows}</sheetData>".encode())})


WRITERS = {
    "port.xlsx": lambda path: awkward_port().save(path),
    "port.xls": lambda path: shutil.copy(FILES / "port.xls", path),
    "port.ods": lambda path: shutil.copy(FILES / "port.ods", path),
    "really ods.xlsx": lambda path: shutil.copy(FILES / "port.ods", path),
    "really xlsx.csv": lambda path: awkward_port().save(path),
    "lunedì 港.xlsm": as_macro_enabled,
    "strict.xlsx": as_strict,
    "1904.xlsx": as_1904,
    "styles.xlsx": with_odd_styles,
    "dimension.xlsx": with_wrong_dimension,
    "styled rows.xlsx": with_styled_rows,
}


@pytest.mark.parametrize("name", WRITERS)
def test_each_kind_of_workbook(tmp_path, name):
    WRITERS[name](tmp_path / name)
    reading = read_workbooks([tmp_path / name])
    assert {train.number: train.time for train in reading.scenario.trains} == TIMES
    assert {train.station for train in reading.scenario.trains} == {"Migliarina"}
    assert [train.number for train in reading.scenario.trains if train.cancelled] == ["52300"]
    notes = dict(zip(spots(reading.notes), reading.notes, strict=True))
    assert "struck" in notes["Trains!A4"].message and "Hidden" in notes["Trains!A5"].message


@pytest.mark.parametrize("name", ["port.xls", "port.ods"])
def test_an_error_cell_is_no_blank(name):
    grids = read_grids((FILES / name).read_bytes(), lambda _: 100)
    assert grids[-1].rows == {1: {1: ErrorCell("#DIV/0!")}}


def test_an_ods_formula_with_no_result(tmp_path):
    path = Path(shutil.copy(FILES / "port.ods", tmp_path))
    cell = r'<table:table-cell [^>]*date-value="2026-03-02T11:00:00".*?</table:table-cell>'
    rewrite(path, cell, '<table:table-cell table:formula="of:=[.C2]"/>')
    (problem,) = problems_in(path)
    assert problem.cell == "E2" and "no stored result" in problem.message


@pytest.mark.parametrize("name", ["port.xls", "port.ods", "strict.xlsx"])
def test_what_cannot_be_saved_in_place_is_saved_as_new(tmp_path, name):
    WRITERS[name](path := tmp_path / name)
    before, book = path.read_bytes(), load_book([path])
    book = book.with_cell(book.tables_of(TRAINS)[0], 2, 3, on(8))
    with pytest.raises(SaveError, match=r"does not write it\. Use Save as"):
        save_book(book)
    saved = read_book(save_book_as(book, tmp_path / "new.xlsx")).scenario
    assert {train.number: train.time for train in saved.trains} == TIMES | {"04410": on(8)}
    assert path.read_bytes() == before


def test_a_broken_style_sheet_loses_no_time(write):
    path = write()
    clean = read_workbooks([path]).scenario
    rewrite(path, "</styleSheet>", "<oops")
    reading = read_workbooks([path])
    assert reading.scenario == clean and "formats are damaged" in reading.notes[0].message


def test_cells_without_addresses_keep_their_places(write):
    path = write(adorn=lambda book: setattr(book["Trains"]["E4"], "number_format", "0.0"))
    clean = read_workbooks([path]).scenario
    rewrite(path, '<c r="F4"', "<c")
    assert read_workbooks([path]).scenario == clean


def locked_xls():
    interface_header, password = b"\xe1\x00\x02\x00\xb0\x04", b"\x2f\x00\x02\x00\x01\x00"
    return (FILES / "port.xls").read_bytes().replace(interface_header, password)


def archive(contents):
    class File(io.BytesIO):
        write_bytes = io.BytesIO.write

    repack(file := File(), contents)
    return file.getvalue()


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (locked_xls, "password"),
        (lambda: archive({"META-INF/manifest.xml": "<manifest:encryption-data>"}), "password"),
        (lambda: (FILES / "port.xls").read_bytes()[:3000], "damaged"),
        (lambda: (FILES / "port.ods").read_bytes()[:-200], "damaged"),
        (lambda: archive({"xl/workbook.bin": ""}), "damaged"),
        (lambda: b"\r\n<html><table><tr><td>Train", "web page"),
        (lambda: b"%PDF-1.7", "PDF"),
    ],
)
def test_each_refusal_names_its_cause(tmp_path, content, words):
    (tmp_path / "x.xls").write_bytes(content())
    (problem,) = problems_in(tmp_path / "x.xls")
    assert words in problem.message


def test_a_file_that_is_open_in_excel(write, tmp_path):
    path, mark = write(), tmp_path / "~$port.xlsx"
    mark.write_bytes(b"\x04Anna")
    (note,) = read_workbooks([path]).notes
    assert "last saved" in note.message
    assert "Open port.xlsx instead" in problems_in(mark)[0].remedy


@pytest.mark.parametrize("encoding", ["cp1252", "cp850", "mac-roman", "utf-32"])
def test_other_encodings(write, tmp_path, encoding):
    (tmp_path / "t.csv").write_bytes(f"{HEADER}lunedì più;A;7.30;Migliarina;8\r\n".encode(encoding))
    reading = read_workbooks([write(sheets=port(Trains=None)), tmp_path / "t.csv"])
    assert reading.scenario.trains[0].number == "lunedì più"
    assert len(reading.notes) == (encoding != "utf-32")


def test_text_with_titles_full_of_commas_and_endless_blank_rows(write, tmp_path):
    text = (
        f"Port, week 10, final\r\nTo Anna, Bo, Cy\r\n{HEADER}1;A;7,30;Migliarina;8,0\r\n"
        + ";;;;\r\n" * 300_000
    )
    (tmp_path / "t.csv").write_text(text, newline="")
    (train,) = read_workbooks([write(), tmp_path / "t.csv"]).scenario.trains
    assert (train.time - on(7), train.cars) == (timedelta(minutes=30), {"A20": 8})


def test_an_error_in_a_text_file_is_no_name(write, tmp_path):
    (tmp_path / "t.csv").write_text(f"{HEADER}#RIF!;A;07:30;Migliarina;8")
    (problem,) = problems_in(write(), tmp_path / "t.csv")
    assert re.match("t.csv, A2: The cell shows the error #RIF!", str(problem))
