"""What a user does with the keyboard and the mouse, and what they read."""

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QPushButton

from app.gui.editing.editors import line_of
from app.gui.jobs import UserJob
from app.workbook import schema
from solver.check import Stay
from solver.plan import Move

PATIENCE = 120_000
"""Milliseconds. Long, since it is only ever used up by a test that fails."""


def column_of(page, title):
    """The texts under `title` in a list, as sorted and filtered."""
    number = [column.title for column in page.model.columns].index(title)
    return [page.shown.index(row, number).data() for row in range(page.shown.rowCount())]


def click_row(page, row):
    spot = page.table.visualRect(page.shown.index(row, 0)).center()
    QTest.mouseClick(page.table.viewport(), Qt.MouseButton.LeftButton, pos=spot)


def go_to(window, row, key, sheet=schema.TRAINS):
    editor = window.tabs.editor
    window.tabs.show_page("edit")
    editor.show_sheet(sheet)
    editor.grid.setFocus()
    editor.grid.go_to(row, editor.model.form.column_keyed(key))
    return editor.grid.currentIndex()


def start_typing(window, row, key, text, sheet=schema.TRAINS):
    """Returns the cell's editor, still open."""
    index, grid = go_to(window, row, key, sheet), window.tabs.editor.grid
    QTest.keyClick(grid, Qt.Key.Key_F2)
    editor = grid.indexWidget(index)
    QTest.keyClicks(editor, text)
    assert not text or line_of(editor).text().startswith(text)
    return editor


def type_in(window, row, key, text, sheet=schema.TRAINS):
    QTest.keyClick(start_typing(window, row, key, text, sheet), Qt.Key.Key_Return)
    QCoreApplication.processEvents()


def set_now(window, text):
    window.tabs.show_job(UserJob.RUN, window.tabs.current_key)
    window.toolbar.now.time.selectAll()
    QTest.keyClicks(window.toolbar.now.time, f"{text}\r")


def press(notice, title):
    next(button for button in notice.findChildren(QPushButton) if button.text() == title).click()


def enter(dialog):
    QTest.keyClick(dialog, Qt.Key.Key_Return)


def grip(window, kind, train, last=False):
    """The canvas, the middle of the train's first (or last) stay or first move, and that."""
    window.tabs.show_page("tracks")
    window.tabs.diagrams.tracks.option.setChecked(True)
    QCoreApplication.processEvents()
    canvas = window.tabs.diagrams.tracks.canvas
    chart_viewport = canvas.chart_viewport
    if kind is Move:
        arrow, line = next(pair for pair in chart_viewport.arrows() if pair[0].mark.subject.train == train)
        return canvas, line.center().toPoint(), arrow.mark.item
    stays = [
        (row, m)
        for row, m in chart_viewport.chart.marks()
        if isinstance(m.item, Stay) and m.item.train == train
    ]
    row, mark = (max if last else min)(stays, key=lambda pair: pair[1].start)
    return canvas, chart_viewport.bar_box(chart_viewport.row_box(row), mark).center().toPoint(), mark.item
