"""Putting a Trains sheet into our own layout, before rows are added to it or changed by their meaning."""

from dataclasses import replace

from app.workbook.account import Fate
from app.workbook.book import Book
from app.workbook.grids import Cell
from app.workbook.problems import ProblemLog
from app.workbook.schema import TRAINS
from app.workbook.train_list.known import Known
from app.workbook.train_list.steps import further_columns, own_list


def with_a_row_for_each_train(book: Book) -> Book:
    """A row that was added under a heading, or beside crosses for the days, would be misread."""
    book = book.with_sheet(TRAINS)
    (own,) = book.tables_of(TRAINS)
    trains, plain = own_list(own, book.car_types, Known.of(book), ProblemLog())
    is_grouped = any(fate in (Fate.HEADING, Fate.WAGON) for fate, _ in trains.left_out.values())
    if not (is_grouped or further_columns(own, book.car_types)):
        return book
    cells: dict[tuple[int, int], Cell | None] = dict.fromkeys(own.cells())
    rewritten = own.with_cells(cells | plain.cells())
    sources = {cell: spot for cell, spot in own.sources.items() if cell[0] == own.header_row}
    rewritten = replace(rewritten, sources=sources, own_columns=plain.own_columns)
    return replace(book, tables=tuple(rewritten if table is own else table for table in book.tables))
