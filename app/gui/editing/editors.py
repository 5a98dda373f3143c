"""The editor that each kind of cell gets."""

from PySide6.QtCore import (
    QAbstractItemModel,
    QCoreApplication,
    QEvent,
    QObject,
    QPersistentModelIndex,
    Qt,
    QTimer,
    Signal,
)
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QCompleter,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from app.gui.editing.cells import nudged
from app.gui.editing.lookup import suggestions
from app.gui.editing.model import SheetModel
from app.gui.lists.rows import Index
from app.workbook.building.horizon import DEFAULT_STEP
from app.workbook.columns import Column, Kind

_PAUSE_MILLISECONDS = 300


def step_of(event: QKeyEvent) -> tuple[int, int] | None:
    """How far Enter or Tab goes down and across, as in Excel. With Shift they go back."""
    modifiers, keys = event.modifiers(), Qt.Key
    if modifiers & (Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier):
        return None
    way = -1 if modifiers & Qt.KeyboardModifier.ShiftModifier else 1
    steps: dict[int, tuple[int, int]] = {
        keys.Key_Return: (way, 0),
        keys.Key_Enter: (way, 0),
        keys.Key_Tab: (0, way),
        keys.Key_Backtab: (0, -1),
    }
    return steps.get(event.key())


class MomentEditor(QLineEdit):
    """Free text, since a time may have a date or not, or be blank. Up and Down move it by a step."""

    def __init__(self, column: Column, step: int, parent: QWidget) -> None:
        super().__init__(parent, placeholderText="22:30")
        self._column = column
        self._minutes: dict[int, int] = {Qt.Key.Key_Up: step, Qt.Key.Key_Down: -step}

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if minutes := self._minutes.get(event.key()):
            self.setText(nudged(self.text(), self._column, minutes))
        else:
            super().keyPressEvent(event)


class NameEditor(QComboBox):
    """Offers the likely names, and takes any: the thing named may be added afterwards."""

    def __init__(self, names: list[str], inline: bool, parent: QWidget) -> None:
        super().__init__(parent)
        self.setEditable(True)
        self.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.addItems(names)
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        # Completing in the line would turn a new track 1 into the old track 10.
        if not inline and (completer := self.completer()):
            completer.setCompletionMode(QCompleter.CompletionMode.PopupCompletion)
            completer.setFilterMode(Qt.MatchFlag.MatchContains)
            if popup := completer.popup():
                popup.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The list of matches would use up Enter or Tab just to close."""
        if isinstance(watched, QAbstractItemView) and (key := _key_press(event)) and step_of(key):
            if watched.currentIndex().isValid():
                self.setEditText(watched.currentIndex().data())
            watched.hide()
            QCoreApplication.sendEvent(self, event)
            return True
        return super().eventFilter(watched, event)


def _key_press(event: QEvent) -> QKeyEvent | None:
    return event if isinstance(event, QKeyEvent) and event.type() is QEvent.Type.KeyPress else None


def line_of(editor: QWidget) -> QLineEdit:
    line = editor.lineEdit() if isinstance(editor, QComboBox) else editor
    assert isinstance(line, QLineEdit)
    return line


class CellDelegate(QStyledItemDelegate):
    judged = Signal(str)
    """What is wrong with the text being typed, or nothing."""
    left = Signal(int, int)
    """Enter or Tab was pressed in an editor, to go so far down and across."""

    def __init__(self, model: SheetModel, parent: QObject) -> None:
        super().__init__(parent)
        self._model = model

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        column, scenario = self._model.field(index).column, self._model.document.scenario
        editor: QWidget
        if column is not None and column.kind is Kind.MOMENT:
            editor = MomentEditor(column, scenario.clock.step_minutes if scenario else DEFAULT_STEP, parent)
        elif column and (names := suggestions(self._model.form, index.row(), index.column())):
            editor = NameEditor(names, bool(column.choices or column.names_from), parent)
        else:
            editor = QLineEdit(parent)
        pause = QTimer(editor, singleShot=True, interval=_PAUSE_MILLISECONDS)
        line, place = line_of(editor), QPersistentModelIndex(index)
        line.textChanged.connect(lambda: pause.start())
        pause.timeout.connect(lambda: self._judge(place, line))
        return editor

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        if (key := _key_press(event)) and (step := step_of(key)):
            self.left.emit(*step)
            return True
        return super().eventFilter(editor, event)

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        text = self._model.field(index).text
        if isinstance(editor, QComboBox):
            editor.setCurrentIndex(editor.findText(text))
        line_of(editor).setText(text)
        line_of(editor).selectAll()

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        model.setData(index, line_of(editor).text())

    def updateEditorGeometry(self, editor: QWidget, option: QStyleOptionViewItem, index: Index) -> None:
        room = option.rect
        arrow = room.height() if isinstance(editor, QComboBox) else 0
        room.setWidth(max(room.width() + arrow, option.fontMetrics.horizontalAdvance("0") * 10))
        editor.setGeometry(room)

    def _judge(self, index: Index, line: QLineEdit) -> None:
        if index.isValid() and line.isVisible():
            self.judged.emit(self._model.problem_if_typed(index, line.text()))
