"""Numbers as cells and people write them: as text, with either decimal mark, and with a unit."""

import math
import re
from datetime import time, timedelta

from app.workbook.cells.moments import read_moment
from app.workbook.columns import UNITS, Column
from app.workbook.grids import DAY_ZERO, Cell
from app.workbook.problems import ReadError
from solver.text import tr

_HOURS = ("h", "hr", "hrs", "hour", "hours", "ora", "ore")
_CARS = ("car", "cars", "wagon", "wagons", "carro", "carri")
_MONEY = ("€", "eur", "euro")
_WITH_UNIT = re.compile(r"(€ ?)?([-+]?[0-9][0-9.,'’ ]*?) ?([^\W\d][^\d]*|€)?")


def read_number(cell: Cell, column: Column) -> float:
    number: float | None = None
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        number = cell
    elif (column.unit in ("min", "h") or column.key == "hours") and (span := _duration(cell)) is not None:
        number = span / timedelta(minutes=1 if column.unit == "min" else 60)
    elif isinstance(cell, str):
        number = _number_in(cell, _units(column))
    if number is None or abs(number) > 1e15 or math.isnan(number):
        message = tr("“{text}” is not a number that [.{column}] can take.")
        remedy = tr("Type a plain number, such as 12.")
        if column.choices:
            remedy = tr("Type a number, or {word}.").format(word=", ".join(column.choices))
        raise ReadError(message.format(text=cell, column=column.title), remedy)
    return number


def read_whole_number(cell: Cell, column: Column) -> int:
    number = read_number(cell, column)
    if abs(number - round(number)) > 1e-9:
        message = tr("{number:g} is not a whole number.").format(number=number)
        raise ReadError(message, tr("Type a whole number."))
    return round(number)


def _units(column: Column) -> dict[str, float]:
    """Those that the column takes, each with its worth in the column's own."""
    if column.unit == "h" or column.key == "hours":
        return dict.fromkeys(_HOURS, 1)
    if column.key.endswith("cost"):
        return dict.fromkeys(_MONEY, 1)
    if column.key == "cars" or column.key.endswith("_size"):
        return dict.fromkeys(_CARS, 1)
    larger = {"min": dict.fromkeys(_HOURS, 60), "m": {"km": 1000}}
    return {**dict.fromkeys(UNITS.get(column.unit, ()), 1), **larger.get(column.unit, {})}


def _duration(cell: Cell) -> timedelta | None:
    """Typed like 2:15 or 2h15."""
    if isinstance(cell, time | timedelta):
        return span if isinstance(span := read_moment(cell, DAY_ZERO), timedelta) else None
    match = re.fullmatch(r"([0-9]{1,4})(?::| ?h ?)([0-5][0-9])(?::00| ?min)?", str(cell), re.I)
    return timedelta(hours=int(match[1]), minutes=int(match[2])) if match else None


def _number_in(text: str, units: dict[str, float]) -> float | None:
    if re.fullmatch(r"[-+]?[0-9]([.,][0-9]+)?[eE][-+][0-9]{2}", text):  # A cell in scientific format.
        return float(text.replace(",", "."))
    match = _WITH_UNIT.fullmatch(text.replace("−", "-").lstrip("'"))
    if match is None:
        return None
    unit = (match[3] or match[1] or "").lower().rstrip(". ")
    if unit and unit not in units:
        return None
    digits, worth = match[2], units.get(unit, 1)
    if re.fullmatch(r"[-+]?[1-9]\d{0,2}[.,]\d{3}", digits):
        message = tr("In “{text}” the mark may set off thousands or decimals.").format(text=text)
        raise ReadError(message, tr("Type it without a thousands mark, and with at most two decimals."))
    if re.fullmatch(r"[-+]?\d+([.,]\d+)?", digits):
        number = float(digits.replace(",", "."))
    elif grouped := re.fullmatch(r"([-+]?\d{1,3}([.,'’ ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", digits):
        number = float(f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}")
    else:
        return None
    return number if worth == 1 else round(number * worth, 9)
