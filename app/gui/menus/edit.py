"""Undo, the clipboard and finding."""

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QWidget

from app.gui.icons import icon
from app.gui.menus.menu import Menu
from app.gui.panels.findings_panel import FindingsPanel
from app.gui.panels.train_search import TrainSearch
from app.gui.state.document import Document
from app.gui.style import menu_text, plain_tip
from app.gui.tabs import Tabs
from solver.text import tr


class EditMenu(Menu):
    def __init__(
        self, document: Document, tabs: Tabs, finder: TrainSearch, findings: FindingsPanel, window: QWidget
    ) -> None:
        super().__init__(tr("&Edit"), window)
        self._document, self._tabs = document, tabs
        self.undo = self.command(tr("&Undo"), "Ctrl+Z", self._undo)
        self.redo = self.command(tr("&Redo"), "Ctrl+Y", self._redo)
        self.redo.setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
        self.undo.setIcon(icon("undo"))
        self.redo.setIcon(icon("redo"))
        self.addSeparator()
        self.addActions(tabs.editor.grid.actions())
        self.addSeparator()
        self.find_train = self.command(tr("&Find a train"), "Ctrl+F", finder.take_focus)
        self.next_problem = self.command(tr("&Next problem or note"), "F8", findings.go_to_next)
        document.history.indexChanged.connect(self._name_steps)
        tabs.currentChanged.connect(self._enable)
        tabs.editor.model.modelReset.connect(self._enable)
        self._name_steps()
        self._enable()

    def _undo(self) -> None:
        self._document.settle()
        self._document.history.undo()

    def _redo(self) -> None:
        self._document.settle()
        self._document.history.redo()

    def _name_steps(self) -> None:
        history = self._document.history
        for action, text, step in (
            (self.undo, tr("&Undo"), history.undoText()),
            (self.redo, tr("&Redo"), history.redoText()),
        ):
            action.setEnabled(bool(step))
            action.setText(f"{text} {menu_text(step)}".strip())
            action.setToolTip(plain_tip(f"{text.replace('&', '')} {step}"))

    def _enable(self) -> None:
        editor = self._tabs.editor
        editing = self._tabs.currentWidget() is editor
        for action in editor.grid.actions():
            action.setEnabled(editing)
        editor.grid.insert.setEnabled(editing and editor.model.form.grows)
