"""The tabs, pictures of them, the theme and the language."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from app.gui.appearance import apply_theme
from app.gui.dialogs import choose_target, warn
from app.gui.files.saving import suggested_file
from app.gui.image_export import copy_picture, save_picture
from app.gui.jobs import JobBar
from app.gui.menus.menu import Menu
from app.gui.state.app_state import AppState
from app.gui.tabs import Tabs
from app.system.files import WriteError
from app.system.language import LANGUAGES
from solver.text import tr


class ViewMenu(Menu):
    said = Signal(str)
    language_chosen = Signal()

    def __init__(self, app_state: AppState, tabs: Tabs, jobs: JobBar, window: QWidget) -> None:
        super().__init__(tr("&View"), window)
        self._app_state, self._tabs, self._window = app_state, tabs, window
        self.addActions(jobs.actions())
        self.addSeparator()
        for key in sorted(tabs.pages, key=lambda key: tabs.keys_for(key).toString()):
            title = tabs.tabText(tabs.indexOf(tabs.pages[key]))
            self.command(title, tabs.keys_for(key).toString(), partial(tabs.show_page, key))
        self.addSeparator()
        self.copy_picture = self.command(tr("&Copy as a picture"), "Ctrl+Shift+C", self._copy_picture)
        self.save_picture = self.command(tr("&Save as a picture…"), "", self._save_picture)
        self.addSeparator()
        system, chosen = {"": tr("As the system")}, app_state.preferences.text
        themes = {**system, "light": tr("Light"), "dark": tr("Dark")}
        self.themes = self.choice(tr("&Theme"), themes, chosen("theme"), self._use_theme)
        # Whoever has chosen a language that they cannot read must find the way back.
        self.languages = self.choice(
            "&Language · Lingua", system | LANGUAGES, chosen("language"), self._use_language
        )

    def _copy_picture(self) -> None:
        copy_picture(self._tabs.currentWidget())
        self.said.emit(tr("The picture is on the clipboard."))

    def _save_picture(self) -> None:
        suggestion = suggested_file(self._app_state, f"-{self._tabs.current_key}.png")
        if path := choose_target(self._window, tr("Save as a picture"), tr("PNG picture"), suggestion):
            try:
                save_picture(self._tabs.currentWidget(), path)
            except WriteError as error:
                warn(self._window, str(error))
            else:
                self.said.emit(tr("Saved {file}.").format(file=path.name))

    def _use_theme(self, name: str) -> None:
        self._app_state.preferences.set("theme", name)
        apply_theme(name)

    def _use_language(self, code: str) -> None:
        self._app_state.preferences.set("language", code)
        self.language_chosen.emit()
