"""A mapping as a JSON file, and the folder of those that the window has saved."""

import json
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any

from app.importing.mapping import EVERY_TRAIN, Defaults, Role, Rows, TimetableMapping, roles_of
from app.system.files import write_atomically
from app.workbook.formats.files import content_of
from app.workbook.problems import InputError, ReadError, Spot
from solver.text import tr
from solver.timetable import Direction
from solver.validation.review import MOST_CARS
from solver.validation.spelling import advice

FORMAT = 1
SUFFIX = ".json"
_KEYS = ("format", "rows", "sheet", "columns", "places", "directions", "car_types", "defaults", "replaces")


def save_mapping(mapping: TimetableMapping, path: Path) -> None:
    """Raises `WriteError`."""
    content = {
        "format": FORMAT,
        "rows": mapping.rows.value,
        "sheet": mapping.sheet,
        "columns": dict(mapping.columns),
        "places": dict(mapping.places),
        "directions": dict(mapping.directions),
        "defaults": {key: value for key, value in asdict(mapping.defaults).items() if value},
        **({"car_types": dict(mapping.car_types)} if mapping.car_types else {}),
        **({"replaces": mapping.replaces} if mapping.replaces != EVERY_TRAIN else {}),
    }
    text = json.dumps(content, indent=2, ensure_ascii=False) + "\n"
    write_atomically(path, lambda draft: draft.write_text(text, encoding="utf-8"))


def load_mapping(path: Path) -> TimetableMapping:
    """Raises `InputError`. The file may be written by hand, so each fault is named."""
    try:
        return _mapping(_json(content_of(path)))
    except ReadError as error:
        raise InputError([Spot(str(path)).problem(error.message, error.remedy)]) from None


def saved_mappings(folder: Path) -> dict[str, TimetableMapping]:
    """By name, the latest first. A file that is no mapping is passed over."""
    mappings = {}
    with suppress(OSError):
        for path in sorted(folder.glob(f"*{SUFFIX}"), key=lambda path: -path.stat().st_mtime_ns):
            with suppress(InputError):
                mappings[path.stem] = load_mapping(path)
    return mappings


def file_name(name: str) -> str:
    """Without the signs that Windows forbids."""
    return (re.sub(r'[\x00-\x1f<>:"/\\|?*]', "-", name).strip(" .")[:80] or "mapping") + SUFFIX


def _json(content: bytes) -> dict[str, Any]:
    remedy = tr("Save the mapping again from the Import dialog.")
    try:
        data = json.loads(content)
    except json.JSONDecodeError as error:
        message = tr("The mapping cannot be read from line {line} on.").format(line=error.lineno)
        raise ReadError(message, remedy) from None
    except (ValueError, RecursionError):
        data = None
    if not isinstance(data, dict) or type(data.get("format")) is not int or "columns" not in data:
        raise ReadError(tr("The file is not a mapping."), remedy)
    if data["format"] > FORMAT:
        raise ReadError(tr("The mapping was written by a newer Manovra."), tr("Update Manovra."))
    return data


def _mapping(data: dict[str, Any]) -> TimetableMapping:
    for key in data:
        _one_of(key, _KEYS)
    rows = Rows(_one_of(data.get("rows", "calls"), list(Rows)))
    return TimetableMapping(
        columns={Role(_one_of(key, roles_of(rows))): title for key, title in _texts(data, "columns").items()},
        rows=rows,
        places=_texts(data, "places"),
        directions={word: _direction(value) for word, value in _texts(data, "directions").items()},
        defaults=_defaults(_typed(data.get("defaults", {}), dict, "defaults")),
        sheet=_typed(data.get("sheet", ""), str, "sheet"),
        car_types=_texts(data, "car_types"),
        replaces=_typed(data.get("replaces", EVERY_TRAIN), str, "replaces"),
    )


def _defaults(data: dict[str, Any]) -> Defaults:
    for key, value in data.items():
        _typed(value, int if _one_of(key, list(asdict(Defaults()))) == "cars" else str, key)
    if not 0 <= data.get("cars", 0) <= MOST_CARS:
        raise _wrong_value("cars")
    return Defaults(**{**data, "direction": _direction(data["direction"]) if "direction" in data else None})


def _direction(word: str) -> Direction:
    return Direction(_one_of(word, list(Direction)))


def _texts(data: dict[str, Any], key: str) -> dict[str, str]:
    return {name: _typed(value, str, name) for name, value in _typed(data.get(key, {}), dict, key).items()}


def _typed(value: Any, kind: type, key: str) -> Any:
    if type(value) is not kind:
        raise _wrong_value(key)
    return value


def _wrong_value(key: str) -> ReadError:
    message = tr("The mapping's “{key}” has a value that it cannot take.").format(key=key)
    return ReadError(message, tr("Save the mapping again from the Import dialog."))


def _one_of(word: object, known: Sequence[str]) -> str:
    if not isinstance(word, str) or word not in known:
        raise ReadError(
            tr("“{word}” has no meaning in this mapping.").format(word=word), advice(str(word), known)
        )
    return word
