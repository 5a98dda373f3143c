"""Saving into the user's own workbook."""

from datetime import date, time, timedelta

import openpyxl
import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font, Protection
from openpyxl.utils.datetime import CALENDAR_MAC_1904, to_excel
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.table import Table, TableFormula

from app.workbook import (
    InputError,
    SaveError,
    changed_on_disk,
    load_book,
    read_book,
    read_workbooks,
    save_book,
    save_book_as,
    with_results,
)
from app.workbook.examples import example_path
from app.workbook.schema import COSTS, PLACES, TRAINS
from tests.workbook.sheets import on, parts, port, repack, rewrite, store_results

TRAINS_PART = "xl/worksheets/sheet7.xml"


def opened(*paths):
    book = load_book(paths)
    return book, book.tables_of(TRAINS)[0]


def error(book, path):
    before = path.read_bytes()
    with pytest.raises(SaveError, match="Save as") as raised:
        save_book(book)
    assert path.read_bytes() == before
    return str(raised.value)


def adorn(book):
    sheet, own = book["Trains"], book.create_sheet("My figures")
    own["A1"], own["A2"], own["A3"] = "=SUM(Trains!G2:G4)", "=Trains!$A$4", '="Trains!A4"&A4'
    sheet["J1"], sheet["J3"] = "Remark", "ring the driver"
    sheet["C3"].font = Font(color="FF0000")
    sheet["A2"].comment, sheet["A4"].comment = Comment("first", "me"), Comment("last", "me")
    sheet.conditional_formatting.add("A2:I4", FormulaRule(formula=['$B2="arrival"'], font=Font(b=True)))
    sheet.add_data_validation(DataValidation("list", '"arrival,departure"', sqref="B2:B4"))
    sheet.auto_filter.ref = "A1:J4"
    chart = BarChart()
    chart.add_data(Reference(sheet, 7, 2, 7, 4))
    sheet.add_chart(chart, "B8")
    book.defined_names["Cars"] = DefinedName("Cars", attr_text="Trains!$G$2:$G$4")


def test_an_edit_touches_only_its_own_sheet(write):
    path = write(adorn=adorn)
    before = parts(path)
    book, table = opened(path)
    saved = save_book(book.with_cell(table, 3, 3, on(9, 30)))
    assert [name for name, content in parts(path).items() if content != before[name]] == [TRAINS_PART]
    assert saved == load_book([path]) and not saved.edited
    sheet = openpyxl.load_workbook(path)["Trains"]
    assert (sheet["C3"].value, sheet["C3"].font.color.rgb) == (on(9, 30), "00FF0000")
    assert sheet["J3"].value == "ring the driver"


def test_parts_and_declarations_that_we_do_not_know_survive(write):
    path = write()
    rewrite(path, "<worksheet ", '<worksheet xmlns:mc="urn:mc" xmlns:x14ac="urn:ac" mc:Ignorable="x14ac" ')
    repack(path, parts(path) | {"xl/media/image1.png": b"\x89PNG", "xl/vbaProject.bin": b"\0macros"})
    book, table = opened(path)
    save_book(book.with_cell(table, 2, 7, 12))
    after = parts(path)
    assert (after["xl/media/image1.png"], after["xl/vbaProject.bin"]) == (b"\x89PNG", b"\0macros")
    assert b'xmlns:x14ac="urn:ac" mc:Ignorable="x14ac"' in after[TRAINS_PART]


@pytest.mark.parametrize("column", [1, 3, 7, 12])
def test_each_kind_of_value_reads_back_over_any_format(write, column):
    path = write()
    for value in ["=1+1", " 0<&>è ", 12, 2.5, True, on(1, 2), time(22, 30), timedelta(hours=25), None]:
        book, table = opened(path)
        save_book(book.with_cell(table, 2, column, value))
        cell = openpyxl.load_workbook(path)["Trains"].cell(2, column)
        assert (cell.value, type(cell.value)) == (value, type(value))
        assert cell.data_type != "f"


def test_dates_follow_the_workbooks_calendar(write):
    path = write(adorn=lambda book: setattr(book, "epoch", CALENDAR_MAC_1904))
    book, table = opened(path)
    save_book(book.with_cells(table, {(2, 3): on(8), (2, 5): date(2026, 3, 3)}))
    train = read_workbooks([path]).scenario.train["04410"]
    assert (train.time, train.due) == (on(8), on(0, day=3))


def test_all_that_refers_to_a_row_follows_an_insertion(write):
    path = write(adorn=adorn)
    book, table = opened(path)
    save_book(book.with_rows_inserted(table, 3, 2).with_cell(table, 3, 7, 5))
    after = openpyxl.load_workbook(path)
    sheet = after["Trains"]
    assert [cell.value for cell in sheet["A"]] == ["Train", "04410", None, None, "51203", "52300"]
    assert [cell.value for cell in after["My figures"]["A"]] == [
        "=SUM(Trains!G2:G6)",
        "=Trains!$A$6",
        '="Trains!A4"&A4',
    ]
    assert (sheet["J5"].value, sheet["A6"].comment.text) == ("ring the driver", "last")
    assert sheet["C3"].number_format == sheet["C2"].number_format
    assert [str(rule.sqref) for rule in sheet.conditional_formatting] == ["A2:I6"]
    assert (str(sheet.data_validations.dataValidation[0].sqref), sheet.auto_filter.ref) == ("B2:B6", "A1:J6")
    assert after.defined_names["Cars"].attr_text == "Trains!$G$2:$G$6"
    assert b"$G$2:$G$6" in parts(path)["xl/charts/chart1.xml"]
    assert sheet._charts[0].anchor._from.row == 9
    assert openpyxl.load_workbook(path, data_only=True)["My figures"]["A1"].value == 29


def test_a_removed_row_takes_its_note_along_and_leaves_the_rules(write):
    path = write(adorn=adorn)
    book, table = opened(path)
    save_book(book.with_rows_removed(table, [2]))
    sheet = openpyxl.load_workbook(path)["Trains"]
    assert [(cell.value, cell.comment and cell.comment.text) for cell in sheet["A"][1:]] == [
        ("51203", None),
        ("52300", "last"),
    ]
    assert parts(path)["xl/drawings/commentsDrawing1.vml"].count(b"Row>") == 2
    (rule,) = sheet.conditional_formatting
    assert (str(rule.sqref), rule.rules[0].formula) == ("A2:I3", ['$B2="arrival"'])
    assert openpyxl.load_workbook(path, data_only=True)["My figures"]["A1"].value == 8


def test_a_row_that_a_formula_needs_is_not_removed(write):
    path = write(adorn=adorn)
    book, table = opened(path)
    assert "My figures A2" in error(book.with_rows_removed(table, [4]), path)


def test_a_formula_keeps_its_result_until_its_input_changes(write):
    path = write({"Trains!E2": "=C2+TIME(4,0,0)", "Trains!E3": "=E2+2/24"})
    store_results(path, {"=C2+TIME(4,0,0)": to_excel(on(11)), "=E2+2/24": to_excel(on(13))})
    book, table = opened(path)
    book = save_book(book.with_cell(table, 3, 7, 9))
    assert [train.due for train in read_book(book).scenario.trains] == [on(11), on(13), None]
    book = save_book(book.with_cell(table, 2, 3, on(8)))
    assert [train.due for train in read_book(book).scenario.trains] == [on(12), on(14), None]
    assert openpyxl.load_workbook(path)["Trains"]["E2"].value == "=C2+TIME(4,0,0)"


@pytest.mark.parametrize("formula", ["=MROUND(C2,0.5)", "=Arrives^1", '=INDIRECT("C2")'])
def test_a_result_that_we_read_is_never_left_outdated(write, formula):
    name = DefinedName("Arrives", attr_text="Trains!$C$2")
    path = write({"Trains!E2": formula}, adorn=lambda book: book.defined_names.add(name))
    store_results(path, {formula: to_excel(on(11))})
    book, table = opened(path)
    assert "Trains E2" in error(book.with_cell(table, 2, 3, on(8)), path)


def test_the_users_own_hard_formula_is_left_for_the_spreadsheet(write):
    path = write({"Trains!J1": "Day", "Trains!J2": "=WEEKDAY(C2)"})
    store_results(path, {"=WEEKDAY(C2)": 2})
    rewrite(path, ' fullCalcOnLoad="1"', "")
    book, table = opened(path)
    save_book(book.with_cell(table, 2, 3, on(8)))
    assert b"<f>WEEKDAY(C2)</f></c>" in parts(path)[TRAINS_PART], "LibreOffice would show an old result"
    assert b'fullCalcOnLoad="1"' in parts(path)["xl/workbook.xml"]


def test_a_shared_formula_survives_the_loss_of_its_first_cell(write):
    path = write({"Trains!J2": "=G2*20", "Trains!J3": "=G3*20"})
    rewrite(path, r"<f>G2\*20</f>", '<f t="shared" ref="J2:J3" si="0">G2*20</f>')
    rewrite(path, r"<f>G3\*20</f>", '<f t="shared" si="0"/>')
    book, table = opened(path)
    save_book(book.with_cell(table, 2, 10, 1))
    assert openpyxl.load_workbook(path)["Trains"]["J3"].value == "=G3*20"


def test_an_excel_table_grows_and_its_formulas_are_worked_out(write):
    formula = "=Day[[#This Row],[Time]]+0.25"
    table = Table(displayName="Day", ref="A1:I4")
    path = write({"Trains!E2": formula}, adorn=lambda book: book["Trains"].add_table(table))
    store_results(path, {formula: to_excel(on(13))})
    book, table = opened(path)
    assert "Excel table Day" in error(book.with_cell(table, 1, 3, "Ora"), path)
    book = book.with_rows_inserted(table, 2).with_cells(table, {(3, 3): on(8), (6, 1): "52302"})
    assert save_book(book).current(table).cell(3, 5) == on(14)
    assert openpyxl.load_workbook(path)["Trains"].tables["Day"].ref == "A1:I6"


@pytest.mark.parametrize(
    ("edit", "stations", "merged"),
    [
        (lambda book, table: book.with_cell(table, 3, 4, "Park"), ["Migliarina", "Park", "Migliarina"], ""),
        (lambda book, table: book.with_cell(table, 2, 4, "Park"), ["Park", "Migliarina", "Migliarina"], ""),
        (lambda book, table: book.with_rows_removed(table, [2]), ["Migliarina"] * 2, ""),
        (lambda book, table: book.with_rows_inserted(table, 3), ["Migliarina"] * 3, ""),
        (lambda book, table: book.with_rows_inserted(table, 2), ["Migliarina"] * 3, "D3:D5"),
    ],
)
def test_merged_cells_part_only_when_they_must(write, edit, stations, merged):
    path = write(adorn=lambda book: book["Trains"].merge_cells("D2:D4"))
    save_book(edit(*opened(path)))
    assert [cells[4] for cells in opened(path)[1].rows.values()] == stations
    assert str(openpyxl.load_workbook(path)["Trains"].merged_cells) == merged


def test_new_sheets_columns_and_settings_are_saved(write):
    path = write()
    book = load_book([path]).with_sheet(COSTS).with_setting("Margin", 30)
    (costs,), (places,) = book.tables_of(COSTS), book.tables_of(PLACES)
    book = book.with_cells(costs, {(2, 1): "standing", (2, 2): 7})
    save_book(book.with_column(places, "Cost").with_cell(places, 2, 4, 11))
    scenario = read_workbooks([path]).scenario
    assert (scenario.weights[0].cost, scenario.settings.margin_minutes) == (7, 30)
    assert scenario.network.place["Quay"].cost == 11
    assert openpyxl.load_workbook(path)["Costs"]["A1"].font.b


def test_an_empty_sheet_gets_its_titles(write):
    path = write(sheets=port(Costs=[]))
    book = load_book([path])
    save_book(book.with_cells(book.tables_of(COSTS)[0], {(2, 1): "standing", (2, 2): 7}))
    assert read_workbooks([path]).scenario.weights[0].cost == 7


def test_protection_is_respected(write):
    def protect(book):
        book["Trains"].protection.sheet = True
        book["Trains"]["G2"].protection = Protection(locked=False)

    path = write(adorn=protect)
    book, table = opened(path)
    assert "protected" in error(book.with_cell(table, 3, 7, 9), path)
    assert save_book(book.with_cell(table, 2, 7, 9)).current(table).cell(2, 7) == 9


def test_an_array_formula_is_not_cut(write):
    path = write({"Trains!J2": ArrayFormula("J2:J4", "=G2:G4*2")})
    book, table = opened(path)
    assert "array" in error(book.with_rows_inserted(table, 3), path)
    assert "array" in error(book.with_cell(table, 3, 10, 1), path)


def test_someone_elses_change_is_not_overwritten(write):
    path = write()
    book, table = opened(path)
    assert changed_on_disk(book) == []
    write({"Trains!G2": 3})
    assert changed_on_disk(book) == [str(path)]
    assert "another program" in error(book.with_cell(table, 3, 7, 9), path)


def test_the_shipped_examples_are_not_overwritten():
    book, table = opened(example_path())
    assert "example" in error(book.with_cell(table, 2, 1, "1"), example_path())


def test_several_files_are_saved_all_or_none(write, monkeypatch):
    network = write(sheets=port(Trains=None), name="network.xlsx")
    day = write(sheets={"Trains": port()["Trains"]}, name="day.xlsx")
    before = network.read_bytes()
    book, table = opened(network, day)
    book = book.with_setting("Hours", 10).with_cell(table, 3, 7, 9)
    with monkeypatch.context() as patch:
        patch.setattr("app.system.files.os.access", lambda path, mode: path != day)
        with pytest.raises(SaveError, match="read-only"):
            save_book(book)
    assert network.read_bytes() == before
    save_book(book)
    assert read_workbooks([network, day]).scenario == read_book(book).scenario


def with_excel_table(book, calculated=None):
    table = Table(displayName="Trains", ref="A1:I4")
    table._initialise_columns()
    for column, cell in zip(table.tableColumns, book["Trains"][1], strict=True):
        column.name = cell.value
    table.tableColumns[4].calculatedColumnFormula = calculated and TableFormula(attr_text=calculated)
    book["Trains"].add_table(table)


def test_a_table_does_not_grow_over_a_merged_footnote(write):
    def adorn(book):
        with_excel_table(book)
        book["Trains"].merge_cells("A5:F5")

    path = write({"Trains!A5": "Note: ring the signal box first"}, adorn=adorn)
    book, table = opened(path)
    save_book(book.with_cell(table, 5, 1, "Note: ring twice"))
    sheet = openpyxl.load_workbook(path)["Trains"]
    assert (sheet.tables["Trains"].ref, str(sheet.merged_cells)) == ("A1:I4", "A5:F5")


def test_a_new_row_of_a_table_gets_its_calculated_columns(write):
    formula = "Trains[[#This Row],[Time]]+TIME(3,0,0)"
    path = write({"Trains!E2": f"={formula}"}, adorn=lambda book: with_excel_table(book, formula))
    store_results(path, {f"={formula}": to_excel(on(10))})
    book, table = opened(path)
    cells = {1: "7", 2: "arrival", 3: on(10), 4: "Migliarina", 7: 8}
    edited = with_results(book, book.with_cells(table, {(5, n): cell for n, cell in cells.items()}))
    assert read_book(edited).scenario.train["7"].due == on(13)
    assert read_book(save_book(edited)).scenario.train["7"].due == on(13)
    assert openpyxl.load_workbook(path)["Trains"]["E5"].value.endswith("+TIME(3,0,0)")


def test_a_name_of_one_sheet_is_not_the_workbooks(write):
    def adorn(book):
        book.defined_names["Base"] = DefinedName("Base", attr_text="Trains!$J$2")
        book["Closures"].defined_names["Base"] = DefinedName("Base", attr_text="Closures!$J$2")

    path = write({"Trains!J1": "Mine", "Trains!J2": 11, "Trains!G3": "=Base"}, adorn=adorn)
    store_results(path, {"=Base": 11})
    book, table = opened(path)
    assert read_book(save_book(book.with_cell(table, 2, 10, 7))).scenario.train["51203"].cars == {"A20": 7}


def test_a_formula_follows_an_edit_before_it_is_saved(write):
    path = write({"Trains!E2": "=C2+TIME(3,0,0)"})
    store_results(path, {"=C2+TIME(3,0,0)": to_excel(on(10))})
    book, table = opened(path)
    edited = with_results(book, book.with_cell(table, 2, 3, on(8)))
    assert read_book(edited).scenario.train["04410"].due == on(11)
    save_book(edited)
    assert openpyxl.load_workbook(path)["Trains"]["E2"].value == "=C2+TIME(3,0,0)"


@pytest.mark.parametrize("file_is_gone", [False, True])
def test_a_formula_that_cannot_be_worked_out_says_so_at_its_cell(write, file_is_gone):
    path = write({"Trains!E2": "=CEILING(C2,1)"})
    store_results(path, {"=CEILING(C2,1)": to_excel(on(10))})
    book, table = opened(path)
    if file_is_gone:
        path.unlink()
    edited = with_results(book, book.with_cell(table, 2, 3, on(8)))
    with pytest.raises(InputError, match="Trains E2: The formula"):
        read_book(edited)
    assert read_book(with_results(edited, edited.with_cell(table, 2, 5, on(12)))).scenario.trains[
        0
    ].due == on(12)


def test_a_row_that_is_typed_under_a_struck_one_is_not_struck(write, tmp_path):
    def adorn(book):
        for cell in book["Trains"][4]:
            cell.font = Font(strike=True)

    book, table = opened(write(adorn=adorn))
    cells = {1: "_x000D_", 2: "arrival", 3: on(10), 4: "Migliarina", 7: 8}
    book = book.with_cells(table, {(5, n): cell for n, cell in cells.items()})
    for saved in (save_book_as(book, tmp_path / "new.xlsx"), save_book(book)):
        assert [train.number for train in read_book(saved).scenario.to_run] == ["04410", "51203", "_x000D_"]
