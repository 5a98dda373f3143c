"""Writing files so that a failure leaves the old one as it was."""

import ctypes
import errno
import os
import shutil
import time
import uuid
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from solver.text import tr

_PAUSES = (0.05, 0.15, 0.4) if os.name == "nt" else ()
_IGNORE_MERGE_ERRORS = 2


class WriteError(Exception):
    """A file could not be written; the message says why and what to do."""


def exists(path: Path) -> bool:
    """`Path.exists` and its like raise on a network folder that cannot be reached."""
    return os.path.exists(path)  # noqa: PTH110


def is_folder(path: Path) -> bool:
    return os.path.isdir(path)  # noqa: PTH112


def is_among(path: Path, files: Iterable[Path]) -> bool:
    return exists(path) and any(exists(file) and path.samefile(file) for file in files)


def write_atomically(path: Path, write: Callable[[Path], object]) -> None:
    """Let `write` fill a temporary file beside `path`, then put it in `path`'s place."""
    try:
        if path.exists() and not path.is_file() and not path.is_dir():
            write(path)  # A device or a pipe must be written to, not replaced.
        else:
            _replace(path.resolve(), write)
    except OSError as error:
        raise WriteError(
            tr("Could not write {file}. {remedy}").format(file=path, remedy=_remedy(error))
        ) from error


def write_each(*files: tuple[Path | None, Callable[[Path], object]]) -> None:
    """Those that are named. One that cannot be written does not cost the others."""
    failures = []
    for path, write in files:
        try:
            if path:
                write(path)
        except WriteError as error:
            failures.append(str(error))
    if failures:
        raise WriteError("\n".join(failures))


def _replace(path: Path, write: Callable[[Path], object]) -> None:
    if path.is_dir():
        raise IsADirectoryError
    # Renaming would get past the protection that the user set.
    if path.exists() and not os.access(path, os.W_OK):
        raise PermissionError
    draft = path.with_name(f".{uuid.uuid4().hex[:8]}.part{path.suffix}")
    try:
        draft.touch(exist_ok=False)
        write(draft)
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, draft)
        _move(draft, path)
    finally:
        with suppress(OSError):
            draft.unlink(missing_ok=True)


def _move(draft: Path, path: Path) -> None:
    """On Windows, a virus scanner or the search index holds a new file for a moment."""
    for seconds in _PAUSES:
        try:
            _put_in_place(draft, path)
        except PermissionError:
            time.sleep(seconds)
        else:
            return
    _put_in_place(draft, path)


def _put_in_place(draft: Path, path: Path) -> None:
    """On Windows a rename would drop the old file's own permissions."""
    windows = getattr(ctypes, "windll", None)
    if windows and path.exists():
        # With a backup, the old file keeps its name if the new one cannot take it.
        backup = draft.with_name(f"{draft.name}.old")
        if windows.kernel32.ReplaceFileW(
            str(path), str(draft), str(backup), _IGNORE_MERGE_ERRORS, None, None
        ):
            with suppress(OSError):
                backup.unlink()
            return
        if backup.exists():
            backup.replace(path)
    draft.replace(path)


def _remedy(error: OSError) -> str:
    if isinstance(error, IsADirectoryError):
        return tr("That is a folder: give a file name.")
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return tr("Its folder does not exist: create it, or choose another.")
    if isinstance(error, PermissionError) or error.errno == errno.EROFS:
        return tr("It is read-only or open in another program: close it there, or choose another name.")
    if error.errno == errno.ENOSPC:
        return tr("The disk is full: free some space, or choose another disk.")
    return tr("The system says: {reason}. Choose another name or folder.").format(
        reason=error.strerror or error
    )
