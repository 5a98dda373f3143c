"""Web pages, XML Spreadsheet 2003, .xlsb and mails, and what a spreadsheet's text may hide."""

import shutil
import struct
from datetime import datetime, time
from pathlib import Path

import pytest

from app.workbook.formats.files import read_grids
from app.workbook.grids import ErrorCell
from app.workbook.problems import ReadError
from tests.workbook.sheets import parts, repack, rewrite

FILES = Path(__file__).parent / "files"
ROWS = [["Train", "Time", "Station"], ["101", "06:30", "Gate"], ["103", "09:00", "Gate"]]


def grids(content):
    return read_grids(content.encode() if isinstance(content, str) else content, lambda _: 1000)


def table(grid):
    return [[str(cell).strip() for cell in cells.values()] for cells in grid.rows.values() if len(cells) > 1]


PAGE = """<html><head><title>Export</title><style>.off {text-decoration: line-through}</style></head>
<h1>Monday</h1><table><tr><th>Train<th>Time<th>Station
<tr><td><s>99</s> 101<td>06:30<td rowspan=2>Gate<tr class=off><td>103</td><td>09:00</td></tr></table>"""


@pytest.mark.parametrize(
    "content", [PAGE, PAGE.encode("utf-16"), f"MIME-Version: 1.0\nContent-Type: text/html\n\n{PAGE}"]
)
def test_a_web_page(content):
    (grid,) = grids(content)
    assert table(grid) == ROWS and grid.rows[1] == {1: "Monday"}
    assert (grid.struck, grid.struck_text) == ({(4, 1), (4, 2)}, {(3, 1): "99"})


@pytest.mark.parametrize(
    "text",
    [
        "Hello,\n\nTrain   Time    Station\n-----   -----   -------\n"
        "101     06:30   Gate\n103     09:00   Gate\nRegards",
        "> Here are the trains, as agreed:\n> Train Time Station\n> 101 06:30 Gate\n> 103 09:00 Gate\n",
        "Train\tTime\tStation\r\n101\t06:30\tGate_x000D_\r\n103\t09:00\tGate\r\n",
    ],
)
def test_rows_from_a_mail(text):
    assert table(grids(text)[0]) == ROWS


def test_a_blank_between_spaces_keeps_its_column():
    (grid,) = grids("Train   Track   Time    Station\n101             06:30   Gate North\n")
    assert grid.rows[2] == {1: "101", 3: "06:30", 4: "Gate North"}


def test_xml_spreadsheet_2003():
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    old, new = grids(
        f"""<?xml version="1.0"?><Workbook xmlns="{space}" xmlns:ss="{space}">
<Styles><Style ss:ID="s"><Font ss:StrikeThrough="1"/></Style>
<Style ss:ID="z"><NumberFormat ss:Format="00000"/></Style></Styles>
<Worksheet ss:Name="Old"><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>
<Worksheet ss:Name="New"><Table><Row ss:Index="2">
<Cell ss:StyleID="z" ss:MergeDown="1"><Data ss:Type="Number">4410</Data></Cell>
<Cell ss:Index="3" ss:StyleID="s"><Data ss:Type="DateTime">1899-12-31T06:30:00.000</Data></Cell>
<Cell><Data ss:Type="DateTime">2026-03-02T00:00:00.000</Data></Cell></Row>
<Row><Cell ss:Index="2"><ss:Data ss:Type="String"
 xmlns="http://www.w3.org/TR/REC-html40"><S>1</S> 2</ss:Data></Cell>
<Cell><Data ss:Type="Error">#REF!</Data></Cell></Row></Table></Worksheet></Workbook>"""
    )
    assert (old.hidden, new.hidden, new.struck) == (True, False, {(2, 3)})
    assert new.rows == {
        2: {1: "04410", 3: time(6, 30), 4: datetime(2026, 3, 2)},
        3: {1: "04410", 2: "2", 3: ErrorCell("#REF!")},
    }


def xlsb(path, last_row=0):
    """One row: a text, a number and a time. The records are those of [MS-XLSB]."""

    def record(number, body=b""):
        return (
            bytes([number] if number < 128 else [number % 128 + 128, number // 128])
            + bytes([len(body)])
            + body
        )

    def text(words):
        return struct.pack("<I", len(words)) + words.encode("utf-16-le")

    def cell(column, style=0):
        return struct.pack("<II", column, style)

    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    link = f'<Relationships><Relationship Id="rId1" Type="{kinds}/{{}}" Target="{{}}"/></Relationships>'
    formats = b"".join(record(47, struct.pack("<HH", 0, number) + bytes(12)) for number in (0, 20))
    repack(
        path,
        {
            "_rels/.rels": link.format("officeDocument", "xl/workbook.bin"),
            "xl/_rels/workbook.bin.rels": link.format("worksheet", "worksheets/s.bin"),
            "xl/workbook.bin": record(156, struct.pack("<II", 0, 1) + text("rId1") + text("Trains"))
            + record(144)
            + record(132),
            "xl/styles.bin": record(617, struct.pack("<I", 2)) + formats + record(618),
            "xl/worksheets/s.bin": b"".join(
                (
                    record(129)
                    + record(148, struct.pack("<4I", 0, last_row, 0, 99))
                    + record(145)
                    + record(0, bytes(25)),
                    record(6, cell(0) + text("04410")) + record(5, cell(1) + struct.pack("<d", 8)),
                    record(5, cell(2, 1) + struct.pack("<d", 6.5 / 24)) + record(146),
                )
            ),
        },
    )
    return path.read_bytes()


def test_a_binary_workbook(tmp_path):
    (grid,) = grids(xlsb(tmp_path / "t.xlsb"))
    assert (grid.title, grid.rows) == ("Trains", {1: {1: "04410", 2: 8, 3: time(6, 30)}})
    assert "struck" in grid.notes[0][0]
    with pytest.raises(ReadError, match="cells"):
        grids(xlsb(tmp_path / "t.xlsb", last_row=1_000_000))


def test_excels_escapes(write):
    path = write({"Trains!A2": "ONE", "Trains!A3": "TWO"})
    rewrite(path, "ONE", "101_x000D_")
    rewrite(path, "TWO", "a_x005F_x000D_")
    (grid,) = (grid for grid in grids(path.read_bytes()) if grid.title == "Trains")
    assert (grid.rows[2][1], grid.rows[3][1]) == ("101\r", "a_x000D_")


def test_an_ods_drawing_is_no_text_and_a_named_style_strikes(tmp_path):
    path = Path(shutil.copy(FILES / "port.ods", tmp_path))
    contents = parts(path)
    line = b'<style:text-properties style:text-line-through-style="solid"/>'
    style = b'<style:style style:name="Off">' + line + b"</style:style>"
    contents["styles.xml"] = contents["styles.xml"].replace(b"<office:styles>", b"<office:styles>" + style)
    repack(path, contents)
    rewrite(
        path, "<office:automatic-styles>", '\\g<0><style:style style:name="x" style:parent-style-name="Off"/>'
    )
    rewrite(
        path,
        r"<table:table-cell [^>]*>(<text:p>51203</text:p>)",
        r'<table:table-cell table:style-name="x"><draw:rect><text:p>New!</text:p></draw:rect>\1',
    )
    (grid,) = (grid for grid in grids(path.read_bytes()) if grid.title == "Trains")
    assert grid.rows[3][1] == "51203" and (3, 1) in grid.struck
