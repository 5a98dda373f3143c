"""Lists as railway companies send them. The plan is Monday 2 March 2026, from 06:00 to 18:00."""

import re
from datetime import date, time

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font, PatternFill

from app import api
from app.importing import load_mapped, save_mapping
from app.importing.applying import apply_mapping
from app.importing.guessing import guess
from app.importing.mapping import Defaults, Rows, TimetableMapping
from app.importing.merging import Kind, merged
from app.importing.source_table import read_source_tables
from app.workbook import (
    InputError,
    book_from_json,
    book_to_json,
    load_book,
    read_book,
    save_book,
    save_book_as,
)
from app.workbook.account import Fate
from app.workbook.problems import WARNING
from app.workbook.train_list import Known
from tests.workbook.sheets import on, port

TYPES = [["Type", "Company", "Length (m)", "Checks (min)"], ["A20", "A", 20, 30], ["B25", "B", 25, 30]]
T, IT = "Train|Direction|Time|Station|A20", "Treno|Senso|Ora|Stazione|A20"
A, B = "101|arr|06:30|M|8", "103|arr|09:00|M|8"
ONE, BOTH = "101 06:30 8", "101 06:30 8; 103 09:00 8"


def cell_of(text):
    """`~` strikes a cell through, or what stands between two of them."""
    if text.count("~") == 2:
        before, struck, after = text.split("~")
        return CellRichText(*filter(None, (before, TextBlock(InlineFont(strike=True), struck), after)))
    text = text.lstrip("~")
    if re.fullmatch(r"\d\d:\d\d", text):
        return time.fromisoformat(text)
    if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        return date.fromisoformat(text)
    return int(text) if text.isdigit() else "Migliarina" if text == "M" else text or None


def write_list(path, lines):
    """A line `#Name` starts a sheet, and `#(Name)` a hidden one."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for line in lines if lines[0].startswith("#") else ["#Trains", *lines]:
        if line.startswith("#"):
            sheet, row = book.create_sheet(line.strip("#()")), 0
            sheet.sheet_state = "hidden" if line.startswith("#(") else "visible"
            continue
        row += 1
        for column, text in enumerate(line.split("|"), 1):
            sheet.cell(row, column, cell_of(text)).font = Font(strike=text.count("~") == 1)
    book.save(path)
    return path


@pytest.fixture
def network(write):
    return write(sheets=port(Trains=None, Standing=None, Closures=None, **{"Car types": TYPES}))


@pytest.fixture(params=["plain", "mapped"])
def opened(request, network, tmp_path):
    """The mapping has only the columns that every list needs, as one made for an earlier list would."""

    def opened(*lines):
        path = write_list(tmp_path / "list.xlsx", lines)
        if request.param == "plain":
            return load_book([network, path])
        guessed = guess(next(one for one in read_source_tables(path) if not one.grid.hidden))
        basic = {
            "train",
            "train_out",
            "direction",
            "station",
            "time",
            "arrival_time",
            "departure_time",
            "cars",
        }
        columns = {role: title for role, title in guessed.columns.items() if role in basic}
        save_mapping(
            TimetableMapping(columns, guessed.rows, defaults=Defaults(cars=16, car_type="A20")),
            tmp_path / "m.json",
        )
        return load_mapped([network, path], tmp_path / "m.json")

    return opened


def running(book):
    trains = sorted(read_book(book).scenario.to_run, key=lambda train: train.time)
    return "; ".join(f"{t.number} {t.time:%H:%M} {sum(t.cars.values())}" for t in trains)


def warnings(book):
    return " ".join(str(note) for note in read_book(book).notes if note.level == WARNING)


LISTS = {
    "status": ([f"{T}|Status", f"{A}|confirmed", f"{B}|Cancelled by the customer"], ONE),
    "status in Italian": ([f"{IT}|Stato treno", f"{A}|non soppresso", f"{B}|NON CIRCOLA"], ONE),
    "column of crosses for cancelled": ([f"{IT}|Soppresso", f"{A}|no", f"{B}|x"], ONE),
    "remark": ([f"{T}|Remarks", f"{A}|ring first", f"{B}|cancelled"], ONE),
    "word before the number": ([T, A, "(canc.) 103|arr|09:00|M|8"], ONE),
    "word for the time": ([IT, A, "103|arr|SOPPRESSO|M"], ONE),
    "cancelled and wrong": ([f"{T}|Status", A, "103|arr|?|Nowhere|x|cancelled"], ONE),
    "struck and typed anew": ([T, "~101|~arr|~06:00|~M|~8", A], ONE),
    "struck time": ([T, A, "103|arr|~09:00|M|8"], ONE),
    "time struck in part": ([T, "101|arr|~06:00~ → 06:30|M|8"], ONE),
    "one run cancelled": (
        [f"{T}|Days|Date|Status", f"{A}|Mo-Fr", f"{B}|Mo-Fr", "103|arr|||||2026-03-02|cancelled"],
        ONE,
    ),
    "dated change": ([f"{T}|Date", "101|arr|08:30|M|8", B, f"{A}|2026-03-02"], BOTH),
    "change of another day": ([f"{T}|Days|Date", f"{A}|12345", "101|arr|08:30|M|8||2026-03-03"], ONE),
    "validity": ([f"{T}|Valid from|Valid to", f"{A}|2026-01-01|2026-03-02", f"{B}|2026-03-03"], ONE),
    "seasons": (
        [f"{IT}|Dal|Al", f"{A}|14/12/2025|13/06/2026", "101|arr|07:30|M|8|14/06/2026|12/12/2026"],
        ONE,
    ),
    "period": ([f"{IT}|Validità", f"{A}|dal 1 ott al 31 mar", f"{B}|15/6 - 30/9"], ONE),
    "exceptions": ([f"{T}|Except", f"{A}|3 March, 25 Dec", f"{B}|28/02/2026 - 04/03/2026"], ONE),
    "exception that reads two ways": ([f"{IT}|Non circola il", A, f"{B}|02/03/2026"], ONE),
    "further dates": ([f"{T}|Days|Also on", f"{A}|Sa|1, 2 March", f"{B}|Sa"], ONE),
    "crosses": ([f"{IT}|Lun|Mar|Mer", f"{A}|X||X", f"{B}|-|X"], ONE),
    "crosses under initials": ([f"{IT}|L|M |M |G|V|S|D", f"{A}|1|0|1", f"{B}|0|1"], ONE),
    "time under weekdays": (
        ["Train|Direction|Station|A20|Monday|Tuesday", "101|arr|M|8|06:30|07:30", "103|arr|M|8|~09:00|09:00"],
        ONE,
    ),
    "time under dates": (
        ["Train|Direction|Station|A20|Mon 02/03|Tue 03/03", "101|arr|M|8|06:30", "103|arr|M|8||09:00"],
        ONE,
    ),
    "date column": ([f"Giorno|{IT}", f"2026-03-02|{A}", f"2026-03-03|{B}"], ONE),
    "weekday column": ([f"Day|{T}", f"Monday|{A}", f"Saturday|{B}"], ONE),
    "sheets by weekday": (["#Domenica", IT, B, "#Lunedì", IT, A], ONE),
    "sheets by date": (["#01-03", T, B, "#02-03", T, A, "#03-03", T, B], ONE),
    "sheets by heading": (
        ["#A", "Trains for 1 March 2026", T, B, "#B", "Trains for 2 March 2026", T, A],
        ONE,
    ),
    "headings between rows": ([IT, "Lunedì 2 marzo", A, "Martedì 3 marzo", B], ONE),
    "weekdays between rows": ([T, "Mon-Fri", A, "Saturday", B], ONE),
    "heading above each block": (["Monday 2 March 2026", T, A, "", "Tuesday 3 March 2026", T, B], ONE),
    "heading of the file's date": (["Timetable, updated 25/02/2026", T, A], ONE),
    "heading of validity": (["Orario valido dal 14 dicembre 2025", IT, A], ONE),
    "heading over regular trains": (["Trains for Friday 27 February 2026", f"{T}|Days", f"{A}|Mo-Fr"], ONE),
    "footnote with a date": ([T, A, "* Track 4 is shut on 3 March", B], BOTH),
    "hidden sheet": (["#(Trains)", T, B, "#Week 10", T, A], ONE),
    "wagons under their train": (
        [f"{T}|Wagon", "101|arr|06:30|M|1|W1", "||||1|W2", "103|arr|09:00|M|1|W3"],
        "101 06:30 2; 103 09:00 1",
    ),
    "train on each wagon's row": (
        [
            "Treno|Senso|Ora|Stazione|Matricola|Tipo carro",
            *(f"101|arr|06:30|M|W{n}|B25" for n in (1, 2, 2, 3)),
        ],
        "101 06:30 3",
    ),
    "wagons listed under a count": ([f"{T}|Wagon", "101|arr|06:30|M|2", "|||||W1", "|||||W2"], "101 06:30 2"),
    "struck wagon": ([f"{T}|Wagon", "101|arr|06:30|M|1|W1", "||||~1|~W2", "||||1|W3"], "101 06:30 2"),
    "length": (
        [
            "Train|Direction|Time|Station|Length (m)|Car type",
            "101|arr|06:30|M|155|A20",
            "103|arr|09:00|M|200 m|b25",
        ],
        BOTH,
    ),
    "count and type": (["Treno|Senso|Ora|Stazione|Carri|Tipo", f"{A}|A20", f"{B}|B25"], BOTH),
    "own type and length": ([f"{T}|Type|Length", f"{A}|intermodal|555"], ONE),
    "in and out": (
        [
            "Treno arrivo|Arrivo|Treno partenza|Partenza|Stazione|A20",
            "101|06:30|202|15:00|M|8",
            "103|09:00|||M|8",
        ],
        f"{BOTH}; 202 15:00 8",
    ),
    "in and out next day": (["Train|Arrival|Departure|Station|A20", "101|16:30|05:00|M|8"], "101 16:30 8"),
    "one number both ways": ([T, A, "101|dep|15:00|M|8"], f"{ONE}; 101/dep 15:00 8"),
    "light engines": ([f"{IT}|Note", A, "L1|arr|07:00|M|0", "L2|arr|08:00|M||locomotiva isolata"], ONE),
    "subtotals": (
        [f"Impresa|{IT}", f"A|{A}", "Totale A|||||8", f"B|{B}", "|Conteggio arrivi||||1", "|||||16"],
        BOTH,
    ),
}


@pytest.mark.parametrize("name", LISTS)
def test_only_the_trains_that_run_are_planned(opened, name, tmp_path):
    lines, expected = LISTS[name]
    book = opened(*lines)
    assert running(book) == expected
    assert warnings(book) == ""
    assert running(book_from_json(book_to_json(book))) == expected
    assert running(save_book_as(book, tmp_path / "new.xlsx")) == expected


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (["Treni di martedì 3 marzo", IT, A], "3 marzo"),
        (["Timetable 14 December 2025", T, A], "taken to run daily"),
        ([f"{T}|Season", f"{A}|15 June - 1 Sep"], "“Season” is not read, but it seems to hold dates"),
        ([f"{T}|Pattern", f"{A}|Sa, Su"], "days of the week"),
        ([f"{T}|Booking", f"{A}|confirmed"], "a status"),
        ([f"{T}|C40", f"{A}|6"], "“C40”"),
        ([f"{T}|Invoice", f"{A}|cancelled"], "Train 101 is planned, although"),
        ([f"{T}|Status", f"{A}|on request"], "Train 101 is planned, although"),
        ([f"{T}|Mon|Tue", f"{A}|x", B], "103 is marked on no day"),
    ],
)
def test_what_may_mean_a_wrong_plan_is_a_warning(opened, lines, words):
    assert words in warnings(opened(*lines))


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ([f"{T}|Valid from", f"{A}|01/06/2026"], "F2: “01/06/2026” can be read with the day first"),
        (
            [f"{T}|Status", f"{A}|cancelled on 5/3"],
            "F2: “cancelled on 5/3” may cancel train 101 on some days",
        ),
        ([f"{T}|Mon|Tue", f"{A}|maybe"], "F2: “maybe” under Mon"),
        ([T, "Tuesday 2 March 2026", A], "A2: In “Tuesday 2 March 2026” the weekday"),
        ([f"{T}|Wagon", "101|arr|06:30|M|3", "|||||W1", "|||||W2"], "said to have 3 cars, but 2"),
        (
            ["Train|Direction|Time|Station|Cars|Car type", f"{A}|A20", f"{B}|C40"],
            "F3: There is no car type “C40”",
        ),
        ([T, A, A], "listed twice"),
    ],
)
def test_what_is_ambiguous_is_asked(opened, lines, words):
    with pytest.raises(InputError, match=re.escape(words)):
        read_book(opened(*lines))


def test_the_account_adds_up(network, tmp_path):
    lines = [
        f"{T}|Days|Mine",
        f"{A}|Mo|x",
        f"{B}|Tu",
        "~105|arr|10:00|M|8|Mo",
        "L1|arr|11:00|M|0|Mo",
        "Total||||24",
    ]
    path = write_list(tmp_path / "list.xlsx", ["#Trains", *lines, "#Phones", "Box|12"])
    (account,) = read_book(load_book([network, path])).accounts
    assert list(account.lines()) == [
        "Rows read in the timetable: 5. Used: 1. Trains in the plan: 1.",
        "Other rows, struck through: 1 (105).",
        "Other rows, on other days or at other times: 1 (103).",
        "Other rows, light engines: 1 (L1).",
        "Other rows, totals or remarks: 1.",
        "Columns not read: Mine.",
        "Sheets not read: Phones.",
    ]


@pytest.mark.parametrize("name", LISTS)
def test_every_row_is_accounted_for(opened, name):
    lines, _ = LISTS[name]
    account = read_book(opened(*lines)).accounts[0]
    trains = [line for line in lines if re.search(r"\|~?(arr|dep|\d\d:\d\d)\|", line)]
    others = (Fate.HEADING, Fate.REMARK, Fate.WAGON)
    hidden, repeated = name == "hidden sheet", 3 * (name == "train on each wagon's row")
    assert sum(fate not in others for fate, _ in account.rows) == len(trains) - hidden - repeated


def test_a_lone_coloured_row_gets_a_note(network, tmp_path):
    book = openpyxl.load_workbook(path := write_list(tmp_path / "list.xlsx", [T, A, B, "105|arr|12:00|M|8"]))
    book["Trains"]["A3"].fill = PatternFill("solid", fgColor="FF0000")
    book.save(path)
    assert [note.cell for note in load_book([network, path]).notes if "colour" in note.message] == ["A3"]


def test_the_trains_of_one_row_share_their_wagons_and_can_be_planned(opened):
    scenario = read_book(opened("Train|Arrival|Departure|Station|A20", "101|06:30|15:00|M|8")).scenario
    assert scenario.train["101/dep"].wagons_from == "101"
    assert [(call.train, call.late) for call in api.solve(scenario).trains] == [("101", 0), ("101/dep", 0)]


def test_a_night_under_one_heading_runs_past_midnight(opened):
    book = opened("Night of Monday 2 March 2026", T, "1|arr|23:00|M|8", "2|arr|01:30|M|8")
    assert [train.time for train in read_book(book, start=on(22)).scenario.to_run] == [
        on(23),
        on(1, 30, day=3),
    ]


def test_a_morning_train_under_the_evenings_date_is_pointed_out_in_a_list_of_two_nights(opened):
    nights = [
        f"2026-03-0{day}|{day}{n}|arr|{at}|M|8" for day in (2, 3) for n, at in enumerate(("23:00", "01:30"))
    ]
    notes = read_book(opened(f"Date|{T}", *nights), start=on(22)).notes
    assert [note.cell for note in notes if "evening's trains" in note.message] == ["D3", "D5"]


@pytest.mark.parametrize("name", ["Migliarna", "Migliarina FS"])
def test_a_station_that_is_nearly_ours_gets_a_suggestion_in_a_list_of_runs(network, tmp_path, name):
    path = write_list(
        tmp_path / "list.xlsx",
        ["Train|From|Dep|To|Arr", "1|Milano|04:00|M|07:00", f"2|Milano|05:00|{name}|08:00"],
    )
    (source,) = read_source_tables(path)
    mapping = TimetableMapping(guess(source).columns, Rows.RUNS, defaults=Defaults(cars=8, car_type="A20"))
    (note,) = apply_mapping(mapping, source, Known.of(load_book([network]))).notes
    assert (note.cell, note.level) == ("D3", WARNING) and "“Migliarina”?" in note.message


OWN = [f"{T}|B25|Track|Driver", f"{A}||1|Rossi", f"{B}|||Bianchi", "201|arr|12:00|M||4||Verdi"]
NEWER = [T, "101|arr|07:00|M|8", "105|arr|14:00|M|6"]


@pytest.mark.parametrize(
    ("replaces", "expected", "gone"),
    [
        ("*", "101 07:00 8; 105 14:00 6", ["103", "201"]),
        ("A", "101 07:00 8; 201 12:00 4; 105 14:00 6", ["103"]),
        ("", "101 07:00 8; 103 09:00 8; 201 12:00 4; 105 14:00 6", []),
    ],
)
def test_a_newer_list_keeps_the_dispatchers_columns(network, tmp_path, replaces, expected, gone):
    book = load_book([network, own := write_list(tmp_path / "own.xlsx", OWN)])
    (source,) = read_source_tables(write_list(tmp_path / "new.xlsx", NEWER))
    merge = merged(book, apply_mapping(guess(source), source, Known.of(book)).table, replaces)
    changes = [(change.kind, change.train) for change in merge.changes]
    assert changes == [
        (Kind.RETIMED, "101"),
        (Kind.ADDED, "105"),
        *((Kind.CANCELLED, train) for train in gone),
    ]
    assert running(save_book(merge.book)) == expected
    rows = {str(row[0]): row[6:8] for row in openpyxl.load_workbook(own)["Trains"].values}
    assert (rows["101"], rows["105"]) == ((1, "Rossi"), (None, None))

    save_mapping(TimetableMapping(guess(source).columns, replaces=replaces), tmp_path / "m.json")
    write_list(own, OWN)
    assert running(load_mapped([network, own, source.file], tmp_path / "m.json")) == expected


@pytest.mark.parametrize("name", LISTS)
def test_a_train_can_be_added_to_a_list_of_any_layout(network, tmp_path, name):
    lines, expected = LISTS[name]
    book = load_book([network, write_list(tmp_path / "own.xlsx", lines)])
    (source,) = read_source_tables(write_list(tmp_path / "new.xlsx", [T, "999|arr|17:30|M|6"]))
    merge = merged(book, apply_mapping(guess(source), source, Known.of(book)).table, "")
    assert running(merge.book) == f"{expected}; 999 17:30 6"


def test_the_shared_lists(cases):
    folder = cases / "as-received"
    rows = re.findall(r"^\| `(.+)` \| (.+) \|$", (folder / "README.md").read_text(encoding="utf-8"), re.M)
    assert len(rows) > 20
    for name, right in rows:
        (path,), mapping = folder.glob(f"{name}.xls*"), folder / f"{name}.json"
        book = load_mapped([folder / "network.xlsx", path], mapping if mapping.exists() else None)
        if right.startswith("a warning"):
            assert right.split('"')[1] in warnings(book), name
        else:
            expected = re.sub(" (arrival|departure)", "", right.split(", or else")[0])
            assert running(book).replace("/dep", "") == expected, name
