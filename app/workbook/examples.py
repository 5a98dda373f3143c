"""The workbooks shipped with the program: La Spezia, a reconstruction, and an empty template."""

from importlib.resources import files
from itertools import count
from pathlib import Path
from typing import Literal

from app.system.files import WriteError, write_atomically
from solver.text import tr

_FOLDER = Path(str(files("resources"))) / "examples"
_FILES = {"day": "la-spezia-day.xlsx", "night": "la-spezia-night.xlsx", "template": "template.xlsx"}


def example_path(name: Literal["day", "night", "template"] = "day") -> Path:
    return _FOLDER / _FILES[name]


def is_example(path: Path | str) -> bool:
    """Whether this is the program's own copy, which is never written to."""
    return Path(path).resolve().parent == _FOLDER.resolve()


def write_examples(folder: Path | str) -> list[Path]:
    """Copy them into `folder`. A file that the user has changed stays, and the copy is numbered."""
    folder = Path(folder)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        return [_copy(_FOLDER / name, folder) for name in _FILES.values()]
    except OSError as error:
        message = tr("Could not write the examples to {folder}: {reason}. Choose another folder.")
        raise WriteError(message.format(folder=folder, reason=error.strerror or error)) from error


def _copy(source: Path, folder: Path) -> Path:
    content = source.read_bytes()
    target, numbers = folder / source.name, count(2)
    while target.exists():
        if target.is_file() and target.read_bytes() == content:
            return target
        target = target.with_stem(f"{source.stem}-{next(numbers)}")
    write_atomically(target, lambda draft: draft.write_bytes(content))
    return target
