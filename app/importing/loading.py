"""An imported timetable in a book, in place of its own or beside it."""

from collections.abc import Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path

from app.importing.applying import Imported, apply_mapping
from app.importing.mapping import EVERY_TRAIN
from app.importing.mapping_file import load_mapping
from app.importing.merging import merged
from app.importing.source_table import read_source_tables, source_table_for
from app.workbook import Book, InputError, load_book
from app.workbook.layout.user_titles import titles_of
from app.workbook.schema import TRAINS
from app.workbook.train_list import Known
from solver.text import tr


def load_mapped(
    paths: Sequence[str | PathLike[str]], mapping_file: str | PathLike[str] | None, start: object = None
) -> Book:
    """As `load_book`, but with a mapping the last file is read through it, and is the timetable.

    `start` is the one that the book will be read for, if that is not its own.
    """
    if mapping_file is None or not paths:
        return load_book(paths)
    book = load_book(paths[:-1])
    try:
        mapping, sources = load_mapping(Path(mapping_file)), read_source_tables(Path(paths[-1]))
        source = source_table_for(mapping, sources)
        imported = apply_mapping(mapping, source, Known.of(book, start), sources)
    except InputError as error:
        return replace(book, problems=book.problems + error.problems)
    if book.tables and not imported.table.rows and not imported.problems:
        message, remedy = " ".join(imported.account.lines()), tr("Check the station names in the mapping.")
        problem = source.spot().problem(message, remedy)
        return replace(book, problems=(*book.problems, problem), notes=book.notes + imported.notes)
    return with_timetable(book, imported, mapping.replaces)


def with_timetable(book: Book, imported: Imported, replaces: str = EVERY_TRAIN) -> Book:
    """For reading only. Its errors name the cells of the company's file."""
    table = imported.table
    if replaces != EVERY_TRAIN:
        given = tuple(titles for each in (table, *book.tables_of(TRAINS)) for titles in titles_of(each))
        table = replace(merged(book, table, replaces).traced, source_titles=given)
    return replace(
        book,
        files=tuple(dict.fromkeys((*book.files, imported.table.file))),
        tables=(*(other for other in book.tables if other.sheet is not TRAINS), table),
        problems=book.problems + imported.problems,
        notes=book.notes + imported.notes,
        accounts=(imported.account,),
    )
