"""Saving a book: back into the user's own files, or as a new workbook."""

from contextlib import suppress
from dataclasses import replace
from os import PathLike
from pathlib import Path

from app.system.files import WriteError, write_atomically
from app.workbook.book import Book
from app.workbook.examples import is_example
from app.workbook.formats.files import content_of, fingerprint
from app.workbook.loading import load_book
from app.workbook.problems import ReadError
from app.workbook.saving.errors import SaveError, UnsafeSaveError
from app.workbook.schema import LOG
from solver.text import tr

__all__ = ["SaveError", "changed_on_disk", "save_book", "save_book_as", "with_results"]


def save_book(book: Book) -> Book:
    """Write the edits into the files that they belong to: into all of them, or, with `SaveError`, none.

    Returns the book as it now reads. Its formulas may have new results.
    """
    from app.workbook.saving.in_place import patched  # Late, as openpyxl is slow to load.

    saved, old, new = book, {}, {}
    for file in dict.fromkeys(table.file for table in book.tables if table.edited):
        try:
            old[file] = _content_as_read(book, file)
            new[file], tables = patched(book, file, old[file])
        except UnsafeSaveError as error:
            raise error.in_file(file) from error
        fresh = iter(tables)
        saved = replace(
            saved,
            tables=tuple(next(fresh) if table.file == file else table for table in saved.tables),
            fingerprints={**saved.fingerprints, file: fingerprint(new[file])},
        )
    _write_all({file: content for file, content in new.items() if content != old[file]}, old)
    return saved


def save_book_as(book: Book, path: str | PathLike[str]) -> Book:
    """Write all tables, as values, into one new workbook, and return the book read from it."""
    from app.workbook.saving.new_workbook import workbook_of

    target = Path(path)
    if target.suffix.lower() != ".xlsx":
        raise SaveError(tr("{file} was not saved. Give it a name ending in .xlsx.").format(file=target.name))
    if is_example(target) or (
        target.exists() and target.resolve() in (Path(f).resolve() for f in book.files)
    ):
        # A new workbook in its place would drop the user's other sheets and formulas.
        message = tr(
            "{file} was not saved, since a new workbook would replace all of it. Choose another name."
        )
        raise SaveError(message.format(file=target.name))
    _write(target, workbook_of(book))
    return load_book([target])


def with_results(before: Book, book: Book) -> Book:
    """`book`, which is `before` with an edit, with the new results of its formulas."""
    edited = (t for t in book.tables if t.sheet is not LOG and all(t is not old for old in before.tables))
    for file in {table.file for table in edited} & {table.file for table in book.tables if table.formulas}:
        from app.workbook.saving.results import with_new_results

        book = with_new_results(before, book, file)
    return book


def changed_on_disk(book: Book) -> list[str]:
    """The book's files that are no longer as they were read, or no longer there."""
    return [file for file in book.files if _fingerprint_now(file) != book.fingerprints.get(file)]


def _fingerprint_now(file: str) -> str | None:
    try:
        return fingerprint(content_of(Path(file)))
    except ReadError:
        return None


def _content_as_read(book: Book, file: str) -> bytes:
    if not file:
        raise UnsafeSaveError(tr("It has no file yet."))
    if is_example(file):
        raise UnsafeSaveError(tr("It is an example that belongs to Manovra."))
    try:
        content = content_of(Path(file))
    except ReadError as error:
        raise UnsafeSaveError(error.message) from None
    if fingerprint(content) != book.fingerprints.get(file):
        raise UnsafeSaveError(
            tr("It was changed by another program after it was opened, and that work would be lost.")
        )
    return content


def _write_all(new: dict[str, bytes], old: dict[str, bytes]) -> None:
    written: list[str] = []
    try:
        for file, content in new.items():
            _write(Path(file), content)
            written.append(file)
    except SaveError:
        for file in written:
            with suppress(SaveError):
                _write(Path(file), old[file])
        raise


def _write(path: Path, content: bytes) -> None:
    try:
        write_atomically(path, lambda draft: draft.write_bytes(content))
    except WriteError as error:
        raise SaveError(str(error)) from error
