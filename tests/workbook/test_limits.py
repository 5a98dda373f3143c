"""Past each limit there is a refusal that names it."""

import shutil
import tracemalloc
import zipfile
from pathlib import Path

import pytest

from app.workbook import limits
from tests.workbook.sheets import parts, port, problems_in, repack, rewrite, trains

FILES = Path(__file__).parent / "files"


def error(*paths):
    """It comes before the file is in memory as cells."""
    tracemalloc.start()
    try:
        (problem,) = problems_in(*paths)
        assert tracemalloc.get_traced_memory()[1] < 30_000_000
    finally:
        tracemalloc.stop()
    return str(problem)


@pytest.mark.parametrize(
    ("start", "size"), [(b"", limits.MOST_BYTES), (bytes.fromhex("d0cf11e0"), limits.MOST_XLS_BYTES)]
)
def test_file_size(tmp_path, start, size):
    with (tmp_path / "x.xls").open("wb") as file:
        file.write(start)
        file.truncate(size + 1)
    assert f"over {size // 1_000_000} MB" in str(problems_in(tmp_path / "x.xls")[0])


def test_unpacked_size(write):
    with zipfile.ZipFile(path := write(), "a") as archive:
        archive.writestr("xl/media/picture.bmp", b"")
        archive.getinfo("xl/media/picture.bmp").file_size = limits.MOST_UNPACKED_BYTES
    assert "over 400 MB" in error(path)


@pytest.mark.parametrize(
    ("number", "title", "most"), [(3, "Tracks", limits.MOST_NETWORK_ROWS), (7, "Trains", limits.MOST_TRAINS)]
)
def test_rows(write, number, title, most):
    contents, name = parts(path := write()), f"xl/worksheets/sheet{number}.xml"
    rows = "".join(f'<row r="{n}"><c r="A{n}"><v>1</v></c></row>' for n in range(9, most + 99))
    repack(path, contents | {name: contents[name].replace(b"</sheetData>", f"{rows}</sheetData>".encode())})
    assert error(path).startswith(f"port.xlsx, {title}: There are more than {most} rows")


def test_rows_of_text(tmp_path):
    (tmp_path / "t.csv").write_text("1\n" * 1_000_000)
    assert f"more than {limits.MOST_TRAINS} rows" in error(tmp_path / "t.csv")


@pytest.mark.parametrize(
    ("element", "count", "words"), [("row", "rows", "rows"), ("cell", "columns", "cells")]
)
def test_an_ods_file_that_repeats_itself(tmp_path, element, count, words):
    path = Path(shutil.copy(FILES / "port.ods", tmp_path))
    rewrite(
        path, f"<table:table-{element} (?![^>]*repeated)", rf'\g<0>table:number-{count}-repeated="99999999" '
    )
    assert f"{words}." in error(path)


def test_rows_of_an_ods_file(tmp_path):
    path = Path(shutil.copy(FILES / "port.ods", tmp_path))
    cell = '<table:table-cell office:value-type="string"><text:p>1</text:p></table:table-cell>'
    rewrite(
        path,
        '<table:table table:name="Tracks"[^>]*>',
        r"\g<0>" + f"<table:table-row>{cell}</table:table-row>" * 2100,
    )
    assert error(path).startswith("port.ods, Tracks: There are more than 2000 rows")


def test_trains_in_the_plan(write):
    rows = ([str(number), "arrival", "07:00", "Migliarina", None, None, 8] for number in range(400))
    (problem,) = problems_in(write({"Settings!B3": 24 * 60}, port(Trains=trains(*rows))))
    assert problem.cell == "B3" and "24000 trains" in problem.message


def test_steps(write):
    (problem,) = problems_in(write({"Settings!B3": 24 * 60, "Settings!A4": "Step", "Settings!B4": 1}))
    assert "86400 steps" in problem.message
