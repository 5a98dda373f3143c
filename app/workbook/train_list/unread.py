"""Warnings of a column that is not read, though it seems to say when trains run or how long they are."""

import re
from collections.abc import Callable
from datetime import date

from app.workbook.cells.periods import find_periods
from app.workbook.cells.values import reading
from app.workbook.grids import Cell
from app.workbook.layout.list_columns import filled, key_titled
from app.workbook.schema import CAR_COUNT
from app.workbook.tables import title_text
from app.workbook.train_list.rows import COLUMNS, TrainList
from solver.text import tr
from solver.validation.spelling import fold

_STATUS = re.compile(
    r"confirm|conferm|cancel|soppress|annull|planned|programmat|regolare|optional|facoltativ"
)
_CARS = re.compile(r"wagon|\bcars?\b|carr[io]|vagon|^[a-z]{1,8}[ -]?\d{2,3}\S?$")
_DAYS = re.compile(r"weekdays|feriali|festivi|holidays|lavorativi")
_MOST_CARS = 60


def warn_of_unread(trains: TrainList) -> None:
    for number, title in trains.unread.items():
        if what := _looks_like(trains, title, filled(trains.table, number)):
            message = tr("Column “{title}” is not read, but it seems to hold {what}.").format(
                title=title, what=what
            )
            remedy = tr("If it matters to the plan, give it one of Manovra's titles, or map it.")
            trains.log.warn(trains.table.spot(trains.table.header_row, number), message, remedy)


def _looks_like(trains: TrainList, title: str, cells: list[Cell]) -> str:
    def mostly(test: Callable[[Cell], object]) -> bool:
        return 2 * sum(bool(test(cell)) for cell in cells) > len(cells)

    if mostly(_is_count):
        assumed = any(str(trains.default_cars) in what for what in trains.defaults) and trains.default_cars
        return tr("numbers of cars") if assumed or _CARS.search(fold(title)) else ""
    if mostly(_is_days):
        return tr("days of the week")
    if mostly(_has_date):
        return tr("dates")
    if key_titled(title) in ("number_in", "number_out"):
        return tr("further trains")
    is_status = mostly(lambda cell: _STATUS.search(fold(title_text(cell))))
    # Under our own title, it is only unread for want of a cancelled train.
    return (
        tr("a status")
        if is_status and trains.table.sheet.column_titled(title) is not COLUMNS["status"]
        else ""
    )


def _is_count(cell: Cell) -> bool:
    return isinstance(count := reading(cell, CAR_COUNT), int) and 0 <= count <= _MOST_CARS


def _is_days(cell: Cell) -> bool:
    text = fold(title_text(cell))
    # A length or a weight may be 456 too.
    is_number = text.isdigit() and not (len(text) == 7 or (len(text) > 3 and list(text) == sorted(text)))
    return bool(_DAYS.search(text)) or (not is_number and reading(cell, COLUMNS["days"]) is not None)


def _has_date(cell: Cell) -> bool:
    is_text = isinstance(cell, str) and not re.fullmatch(r"\d+([.,]\d+)?", cell.strip())
    return isinstance(cell, date) or (is_text and bool(find_periods(fold(str(cell)))[0]))
