"""Problems name sheets, columns and settings as the user's file does, in either language of the program."""

import pickle
import re
from datetime import time
from itertools import product

import pytest

from app.importing import Role, TimetableMapping, load_mapped, save_mapping
from app.importing.mapping import Defaults
from app.system.language import use_language
from app.workbook import InputError, load_book, read_book
from app.workbook.book_json import book_from_json, book_to_json
from app.workbook.schema import SETTING_ROWS, SHEETS, sheet_titled
from solver.plan import Model
from solver.text import tr
from tests.workbook.sheets import on, port

COLUMNS = [column for sheet in (*SHEETS, SETTING_ROWS) for column in sheet.all_columns]
ENGLISH = {each.name for each in (*SHEETS, *COLUMNS)}
ITALIAN = {each.also[0] for each in (*SHEETS, *COLUMNS)}
STYLES = {
    "english": (lambda sheet: sheet.name, lambda column: column.title, ITALIAN - ENGLISH),
    "italian": (lambda sheet: sheet.also[0], lambda column: column.italian, ENGLISH - ITALIAN),
    # In capitals, so that any title of ours is foreign.
    "alias": (
        lambda sheet: sheet.also[-1].upper(),
        lambda column: column.also[-1].upper(),
        ENGLISH | ITALIAN,
    ),
}
MORE = {
    "Crews": [["Locomotive", "From", "Until", "Break (min)"], ["Port 1", on(6), on(14), 30]],
    "Log": [["Time", "Event", "Train"], [on(7), "arrived", "04410"]],
    "Costs": [["What", "Cost"], ["standing", 5]],
    "Causes": [["Cause"], ["Rain"]],
    "Yard": [["Time", "Flow", "A20"], [on(8), "import", 4]],
}


@pytest.fixture(params=["en", "it"])
def language(request):
    yield use_language(request.param)
    use_language("en")


def styled(style, sheets=None, full=False):
    """With `full`, it has every column and setting."""
    of_sheet, of_column, _ = STYLES[style]
    book = {}
    for name, (header, *rows) in (sheets or port()).items():
        sheet = sheet_titled(name)
        header = [*header, *(c.title for c in sheet.all_columns if full and c.title not in header)]
        if name == "Settings":
            rows += [[c.title] for c in SETTING_ROWS.columns[2:] if full]
            rows = [[of_column(SETTING_ROWS.column_titled(title)), *rest] for title, *rest in rows]
        titles = [of_column(column) if (column := sheet.column_titled(t)) else t for t in header]
        book[of_sheet(sheet)] = [titles, *rows]
    return book


def said(book, model=Model.DISPATCH):
    try:
        problems = read_book(book, model=model).notes
    except InputError as error:
        problems = error.problems + error.notes
    return [f"{problem.message} {problem.remedy}" for problem in problems]


def provoked(book):
    """What is said of odd values in each cell, one at a time."""
    texts = set()
    for table in book.tables:
        rows = list(table.rows)
        if table.sheet.name == "Settings":
            cells = [(row, 2) for row in rows]
        else:
            cells = list(product({rows[0], rows[-1]}, table.header))
        for cell, value in product(cells, (None, "x", "Quay", "empty", "Su", 3, on(5), time(23))):
            texts.update(said(book.with_cell(table, *cell, value)))
    return texts | set(said(book, Model.FLOW))


@pytest.mark.parametrize("style", STYLES)
def test_no_foreign_title_is_named(write, language, style):
    texts = provoked(load_book([write(sheets=styled(style, port(**MORE), full=True))]))
    # These begin a sentence as plain words.
    prose = r"(^|(?<=[.?] ))(Train|Place|Area|Track|Terminal|Type|Stazione)\b(?! is blank| cannot be)"
    own = sorted({STYLES[style][1](column) for column in COLUMNS}, key=len, reverse=True)
    own = re.compile(rf"\b({'|'.join(map(re.escape, own))})(?!\w)")
    foreign = re.compile(rf"\b({'|'.join(STYLES[style][2] - {'A'})})\b")
    assert len(texts) > 150
    assert [text for text in texts if foreign.search(own.sub("", re.sub(prose, "", text)))] == []
    assert [text for text in texts if "[" in text] == []


def test_a_title_is_given_letter_for_letter(write, language):
    cells = {"Trains!E1": "SCADENZA", "Trains!B1": "A/P", "Trains!E4": on(16)}
    (text,) = said(load_book([write(cells)]))
    assert "SCADENZA" in text and "A/P" in text


@pytest.mark.parametrize(
    ("style", "address", "column", "sheet"),
    [
        ("english", "Tracks!C1", "Length (m)", "Links"),
        ("italian", "Binari!C1", "Lunghezza (m)", "Collegamenti"),
    ],
)
def test_what_is_missing_is_named_in_the_files_language(write, language, style, address, column, sheet):
    text = " ".join(said(load_book([write({address: "?"}, styled(style, port(Links=None)))])))
    assert column in text and sheet in text


def test_a_file_of_no_language_gets_the_programs(tmp_path, language):
    (path := tmp_path / "list.csv").write_text("a,b\n1,2\n")
    assert {"en": "Direction", "it": "Senso"}[language] in said(load_book([path]))[0]


def test_a_slip_in_an_italian_word_gets_an_italian_hint(write, language):
    cells = {"Treni!E1": "Scadenaz", "Impostazioni!A3": "Oree", "Località!B3": "stazione estrna"}
    text = " ".join(said(load_book([write(cells, styled("italian") | {"Regsitro": [["x"]]})])))
    assert all(f"“{word}”?" in text for word in ("Scadenza", "Ore", "stazione esterna", "Registro"))


@pytest.mark.parametrize("name", ["Due", "[Trains.Due]", "{train}", "{0", "“Start”", "[Settings]"])
def test_the_users_own_words_stay(write, language, name):
    cells = {"Treni!A4": name, "Treni!E4": on(16), "Treni!B3": name}
    texts = said(load_book([write(cells, styled("italian"))]))
    assert len(texts) == 2 and all(name in text and "Senso" in text for text in texts)


def test_arrivals_and_departures_keep_their_own_titles(write, language):
    sheets = port(
        Trains=None,
        Arrivi=[["N° treno", "ETA", "Stazione", "A20"], ["1", None, "Migliarina", 4]],
        Partenze=[["Treno", "ETD", "Stazione", "A20"], ["2", None, "Migliarina", 4]],
    )
    book = load_book([write(sheets=sheets)])
    for each in (book, book_from_json(book_to_json(book))):
        arrival, departure = said(each)
        assert "ETA" in arrival and "ETD" in departure


def test_a_mapped_list_keeps_its_own_titles(write, tmp_path, language):
    columns = {Role.TRAIN: "Nr", Role.DIRECTION: "Way", Role.TIME: "At", Role.DUE: "Cut-off"}
    defaults = Defaults(station="Migliarina", cars=5, car_type="A20")
    save_mapping(TimetableMapping(columns, defaults=defaults), tmp_path / "map.json")
    rows = [list(columns.values()), ["1", "departure", on(9), on(10)]]
    files = [write(), write(sheets={"List": rows}, name="theirs.xlsx")]
    (text,) = said(load_mapped(files, tmp_path / "map.json"))
    assert "Cut-off" in text and "Way" in text


def test_with_no_file_a_text_is_plain(language):
    text = tr("Train {train} is a departure, and [Trains.Due] is for arrivals.").format(train="1")
    assert "[" not in text and tr("Due") in text
    assert pickle.loads(pickle.dumps(text)) == text


def test_a_wrong_kind_of_place_is_explained(write):
    for cells in ({"Places!B3": "station"}, {"Trains!D2": "Park"}):
        assert "where main-line trains arrive and leave" in said(load_book([write(cells)]))[0]
