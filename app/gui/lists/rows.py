"""Item models for read-only tables whose rows are worked out beforehand."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    QSortFilterProxyModel,
    Qt,
)
from PySide6.QtGui import QFont, QIcon

from app.gui.style import alarm_colour, load_icon, plain_tip, quiet_colour, selection_tint
from app.wording.terms import load_text
from solver.clock import Clock
from solver.network import Cars, Network
from solver.plan import Move
from solver.text import tr
from solver.timetable import Load

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
NUMBER_MARGIN = "\N{EM SPACE}"
_ROOT = QModelIndex()


@dataclass(frozen=True)
class Column:
    title: str
    tip: str = ""
    numeric: bool = False


@dataclass(frozen=True)
class Cell:
    text: str = ""
    order: float | None = None
    """What it sorts by, if not by its text."""
    tip: str = ""
    icon: QIcon | None = None
    alarm: bool = False


@dataclass(frozen=True)
class Row:
    cells: tuple[Cell, ...]
    quiet: bool = False
    train: str | None = None
    move: Move | None = None
    run: tuple[Move, ...] = ()
    """All the moves of the order that `move` begins."""


def time_cell(clock: Clock, moment: datetime | None) -> Cell:
    if moment is None:
        return Cell()
    return Cell(clock.label(moment), (moment - clock.start).total_seconds(), f"{moment:%Y-%m-%d %H:%M}")


def load_cell(load: Load) -> Cell:
    return Cell(load_text(load), icon=load_icon(load))


def size_cells(network: Network, cars: Cars) -> tuple[Cell, Cell]:
    """The number of cars and their length."""
    count, metres = sum(cars.values()), network.metres(cars)
    types = "\n".join(f"{round(number, 2):g} × {name}" for name, number in cars.items())
    return Cell(f"{round(count, 2):g}", count, types), Cell(f"{metres:.0f}", metres)


def size_columns() -> tuple[Column, Column]:
    return Column(tr("Cars"), numeric=True), Column(tr("Metres"), numeric=True)


class RowsModel(QAbstractTableModel):
    def __init__(self, columns: Sequence[Column], parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.columns = columns
        self.rows: Sequence[Row] = ()
        self._marked: str | None = None

    def set_rows(self, rows: Sequence[Row]) -> None:
        self.beginResetModel()
        self.rows = rows
        self.endResetModel()

    def mark(self, train: str | None) -> None:
        """Tint every row of `train`."""
        self._marked = train
        if self.rows:
            last = self.index(len(self.rows) - 1, len(self.columns) - 1)
            self.dataChanged.emit(self.index(0, 0), last, [Role.BackgroundRole])

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation is Qt.Orientation.Horizontal:
            column = self.columns[section]
            match role:
                case Role.DisplayRole:
                    return column.title + NUMBER_MARGIN * column.numeric
                case Role.ToolTipRole:
                    return plain_tip(column.tip)
                case Role.TextAlignmentRole:
                    return _alignment(column)
        return None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if not index.isValid():
            return None
        row = self.rows[index.row()]
        cell = row.cells[index.column()]
        match role:
            case Role.DisplayRole:
                return cell.text
            case Role.ToolTipRole:
                return plain_tip(cell.tip or cell.text)
            case Role.DecorationRole:
                return cell.icon
            case Role.TextAlignmentRole:
                return _alignment(self.columns[index.column()])
            case Role.BackgroundRole if row.train is not None and row.train == self._marked:
                return selection_tint()
            case Role.ForegroundRole if cell.alarm or row.quiet:
                return alarm_colour() if cell.alarm else quiet_colour()
            case Role.FontRole if cell.alarm or row.quiet:
                font = QFont()
                font.setBold(cell.alarm)
                font.setItalic(row.quiet)
                return font
        return None


def _alignment(column: Column) -> Qt.AlignmentFlag:
    side = Qt.AlignmentFlag.AlignRight if column.numeric else Qt.AlignmentFlag.AlignLeft
    return side | Qt.AlignmentFlag.AlignVCenter


class RowsFilter(QSortFilterProxyModel):
    """Sorts times as times and track 2 before track 10; keeps the rows that hold every phrase asked for."""

    def __init__(self, source: RowsModel, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._source = source
        self._phrases: list[str] = []
        self.setSourceModel(source)

    def set_filter(self, text: str) -> None:
        # Commas part the phrases, not spaces: "Port 1" must not find Port 2 at 01:00.
        self._phrases = [phrase.strip() for phrase in text.casefold().split(",")]
        self.invalidate()

    def row_at(self, number: int) -> Row:
        return self._source.rows[self.mapToSource(self.index(number, 0)).row()]

    def filterAcceptsRow(self, source_row: int, source_parent: Index) -> bool:
        text = "\n".join(cell.text for cell in self._source.rows[source_row].cells).casefold()
        return all(phrase in text for phrase in self._phrases)

    def lessThan(self, left: Index, right: Index) -> bool:
        one, other = (self._source.rows[index.row()].cells[index.column()] for index in (left, right))
        return _sort_key(one) < _sort_key(other)


def _sort_key(cell: Cell) -> tuple[float, bool, str]:
    padded = re.sub(r"\d+", lambda digits: digits[0].zfill(12), cell.text.casefold())
    return (math.inf if cell.order is None else cell.order, not cell.text, padded)
