"""The board's list of orders under their stages, with a row's two Done buttons."""

from dataclasses import dataclass

from PySide6.QtCore import QEvent, QModelIndex, QPoint, QRect, QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import QColor, QFont, QMouseEvent, QPainter, QPalette
from PySide6.QtWidgets import (
    QHeaderView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTreeWidget,
    QTreeWidgetItem,
)

from app.gui.board.outlook import Outlook, Stage
from app.gui.board.wording import route_text, span_text, times_text, train_text, work_text
from app.gui.lists.rows import Index
from app.gui.style import alarm_colour, bound_colour, load_icon, plain_tip, quiet_colour, tint
from app.work.shift_orders import Order
from solver.plan import Break, CraneJob, Job, Move
from solver.replan import subject_of
from solver.text import tr
from solver.timetable import Load

TIME, WHO, NUMBER, TRAIN, WORK, DUE = range(6)
_GAP = 4


@dataclass(frozen=True)
class _Line:
    order: Order
    stage: Stage
    texts: tuple[str, ...]
    buttons: tuple[bool, ...]
    """For each, whether it says “as planned”."""


def _titles() -> dict[Stage, str]:
    return {
        Stage.OVERDUE: tr("Overdue: not confirmed yet"),
        Stage.RUNNING: tr("Running"),
        Stage.HELD_UP: tr("Waiting for new orders"),
        Stage.NEXT: tr("Next for each crew, terminal and station"),
        Stage.LATER: tr("Later"),
    }


def _line(outlook: Outlook, order: Order, stage: Stage) -> _Line:
    now, clock = outlook.now, outlook.scenario.clock
    due = tr("in {duration}").format(duration=span_text(order.start - now)) if order.start > now else ""
    texts = times_text(order, clock), order.who, order.number, train_text(order.train, order.part)
    buttons = () if isinstance(order.first, Break) else (False, True) if order.end <= now else (False,)
    return _Line(order, stage, (*texts, work_text(order), due), buttons)


class OrderList(QTreeWidget):
    confirmed = Signal(Order, bool)
    """A Done button was pressed; true for “as planned”."""
    chosen = Signal()
    """By the user."""

    def __init__(self) -> None:
        super().__init__(columnCount=DUE + 1)
        self.setRootIsDecorated(False)
        self.setHeaderHidden(True)
        self.setMouseTracking(True)
        self.setAccessibleName(tr("Orders"))
        self.setAllColumnsShowFocus(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setItemDelegate(_Delegate(self))
        self.header().setStretchLastSection(False)
        self.header().setMinimumSectionSize(0)
        self.header().setSectionResizeMode(WORK, QHeaderView.ResizeMode.Stretch)
        self.lines: list[_Line | None] = []
        """None for a title."""
        self.pointed_at = -1
        self._captions = {False: tr("Done now"), True: tr("As planned")}
        self.currentItemChanged.connect(self.chosen)

    @property
    def order(self) -> Order | None:
        line = self.line_at(self.currentIndex())
        return line.order if line else None

    def line_at(self, index: Index) -> _Line | None:
        return self.lines[index.row()] if 0 <= index.row() < len(self.lines) else None

    def show_outlook(self, outlook: Outlook) -> None:
        """The current order stays so. Once that is done, it is the first one that is due."""
        lines: list[_Line | None] = []
        for stage in _titles():
            own = [_line(outlook, order, stage) for order in outlook.at(stage)]
            lines += [None, *own] if own else []
        if lines == self.lines:
            return
        old, scrolled, self.lines = self.order, self.verticalScrollBar().value(), lines
        with QSignalBlocker(self):
            self.clear()
            for line, below in zip(lines, [*lines[1:], None], strict=False):
                if line is not None:
                    self._add_line(line)
                elif below is not None:
                    self._add_title(below.stage)
        self._fit_columns()
        shown = [line for line in lines if line]
        alike = [e.order for e in shown if old and subject_of(e.order.last) == subject_of(old.last)]
        nearest = min(alike, key=lambda order: abs(order.start - (old or order).start), default=None)
        due = (
            e.order for e in shown if e.stage in (Stage.OVERDUE, Stage.RUNNING) and e.order.needs_confirming
        )
        self.verticalScrollBar().setValue(scrolled)
        self.select(nearest or next(due, None), reveal=nearest is None)

    def select(self, order: Order | None, reveal: bool = True) -> None:
        row = next((n for n, line in enumerate(self.lines) if line and line.order == order), -1)
        self.setAutoScroll(reveal)
        with QSignalBlocker(self):
            self.setCurrentIndex(self.model().index(row, 0))
        self.setAutoScroll(True)

    def buttons_of(self, index: QModelIndex) -> list[tuple[bool, str, QRect]]:
        """Rows that are not due show theirs only when pointed at or current, which keeps the board quiet."""
        line = self.line_at(index)
        if line is None:
            return []
        is_due = line.stage in (Stage.OVERDUE, Stage.RUNNING) and line.order.needs_confirming
        if not (is_due or index.row() in (self.pointed_at, self.currentIndex().row())):
            return []
        cell, found = self.visualRect(index.siblingAtColumn(DUE)), []
        left = cell.left()
        for as_planned in line.buttons:
            box = QRect(left, cell.top() + 2, self._width_of(as_planned), cell.height() - 4)
            found.append((as_planned, self._captions[as_planned], box))
            left = box.right() + 1 + _GAP
        return found

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._point_at(self.indexAt(event.position().toPoint()).row())
        super().mouseMoveEvent(event)

    def leaveEvent(self, event: QEvent) -> None:
        self._point_at(-1)
        super().leaveEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        pressed = self._button_at(event.position().toPoint())
        super().mousePressEvent(event)
        if pressed and event.button() is Qt.MouseButton.LeftButton:
            self.confirmed.emit(*pressed)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        # The first click has taken its row away, and the second must not confirm the next.
        if self.columnAt(event.position().toPoint().x()) != DUE:
            super().mouseDoubleClickEvent(event)

    def _button_at(self, point: QPoint) -> tuple[Order, bool] | None:
        index = self.indexAt(point)
        line, hit = (
            self.line_at(index),
            [kind for kind, _, box in self.buttons_of(index) if box.contains(point)],
        )
        return (line.order, hit[0]) if line and hit else None

    def _point_at(self, row: int) -> None:
        if row != self.pointed_at:
            self.pointed_at = row
            self.viewport().update()

    def _width_of(self, as_planned: bool) -> int:
        return self.fontMetrics().horizontalAdvance(self._captions[as_planned]) + 4 * _GAP

    def _add_title(self, stage: Stage) -> None:
        item = QTreeWidgetItem(self, [_titles()[stage]])
        item.setFlags(Qt.ItemFlag.NoItemFlags)
        item.setFirstColumnSpanned(True)
        item.setData(0, Qt.ItemDataRole.UserRole, stage)

    def _add_line(self, line: _Line) -> None:
        item, entry = QTreeWidgetItem(self, line.texts), line.order.first
        if isinstance(entry, Move):
            item.setIcon(TRAIN, load_icon(entry.flow))
        elif isinstance(entry, CraneJob):
            item.setIcon(TRAIN, load_icon(Load.IMPORT if entry.job is Job.LOAD else Load.EXPORT))
        item.setToolTip(WORK, plain_tip(route_text(line.order)))
        item.setToolTip(NUMBER, plain_tip(line.order.number))
        item.setFont(WHO, _bold())
        is_quiet = line.stage is Stage.HELD_UP or not line.order.needs_confirming
        for column in range(DUE + 1) if is_quiet else (NUMBER, DUE):
            item.setForeground(column, quiet_colour())
        if line.stage is Stage.OVERDUE:
            item.setForeground(TIME, alarm_colour())

    def _fit_columns(self) -> None:
        metrics, em = self.fontMetrics(), self.fontMetrics().horizontalAdvance("M")
        for column, scale, most in ((TIME, 1, 12), (WHO, 1.17, 14), (NUMBER, 1, 6), (TRAIN, 1, 12)):
            width = max((metrics.horizontalAdvance(e.texts[column]) for e in self.lines if e), default=0)
            self.setColumnWidth(column, min(round(width * scale), most * em) + em + 22 * (column == TRAIN))
        self.setColumnWidth(DUE, self._width_of(False) + self._width_of(True) + 2 * _GAP)


def _bold() -> QFont:
    font = QFont()
    font.setBold(True)
    return font


class _Delegate(QStyledItemDelegate):
    def __init__(self, orders: OrderList) -> None:
        super().__init__(orders)
        self._orders = orders

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(0, round(option.fontMetrics.height() * 1.7))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        if (stage := index.data(Qt.ItemDataRole.UserRole)) is not None:
            self._paint_title(painter, option, index.data(), stage)
            return
        cell = self._orders.model().index(index.row(), index.column())
        buttons = self._orders.buttons_of(cell) if index.column() == DUE else []
        own = QStyleOptionViewItem(option)
        self.initStyleOption(own, index)
        own.text = "" if buttons else own.text
        self._orders.style().drawControl(QStyle.ControlElement.CE_ItemViewItem, own, painter, self._orders)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for _, caption, box in buttons:
            painter.setPen(tint(quiet_colour(), 0.5))
            painter.setBrush(option.palette.color(QPalette.ColorRole.Button))
            painter.drawRoundedRect(box.toRectF().adjusted(0.5, 0.5, -0.5, -0.5), 3, 3)
            painter.setPen(option.palette.color(QPalette.ColorRole.ButtonText))
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, caption)
        painter.restore()

    def _paint_title(self, painter: QPainter, option: QStyleOptionViewItem, text: str, stage: Stage) -> None:
        colours = {
            Stage.OVERDUE: alarm_colour(),
            Stage.RUNNING: bound_colour(),
            Stage.NEXT: QColor("#3584c6"),
        }
        colour, box = colours.get(stage, quiet_colour()), option.rect
        painter.save()
        painter.fillRect(box, tint(colour, 0.14))
        painter.fillRect(box.left(), box.top(), 4, box.height(), colour)
        painter.setFont(_bold())
        painter.setPen(self._orders.palette().color(QPalette.ColorRole.Text))
        painter.drawText(box.adjusted(12, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, text)
        painter.restore()
