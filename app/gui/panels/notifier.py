"""Which notices the window posts: first steps, work to recover, and files that changed."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject

from app.gui.files.opening import Opener
from app.gui.files.recovery import OrphanedCopy
from app.gui.panels.notices import Notices
from app.gui.state.app_state import AppState
from app.gui.style import StatusIcon, menu_text
from app.workbook.examples import is_example
from solver.text import tr


class Notifier(QObject):
    def __init__(
        self, app_state: AppState, opener: Opener, notices: Notices, show_manual: Callable[[], None]
    ) -> None:
        super().__init__(notices)
        self._app_state, self._opener, self._notices, self._show_manual = (
            app_state,
            opener,
            notices,
            show_manual,
        )
        app_state.document.opened.connect(self._introduce_example)
        app_state.document.saved.connect(self._introduce_example)
        app_state.solve_controller.changed.connect(self._make_room)
        app_state.disk.changed.connect(self._offer_reload)
        app_state.shift_log.trouble_changed.connect(self._warn_of_log)
        app_state.document.opened.connect(self._warn_of_log)
        opener.opened.connect(self._offer_recovery)
        self._warn_of_log()
        self._offer_recovery()
        self._introduce_example()
        self._offer_reload()

    def _introduce_example(self) -> None:
        if not any(map(is_example, self._app_state.document.files)):
            self._notices.withdraw("example")
            return
        if recent := self._app_state.preferences.recent():
            text = tr("This is an example.")
            title = tr("Reopen {file}").format(file=menu_text(recent[0][-1].name))
            answers = {title: partial(self._opener.open, recent[0]), tr("Close"): None}
            self._notices.post("example", StatusIcon.NOTE, text, answers)
        else:
            text = tr("This is an example: press Plan to try it. For your own port, drop its workbook here.")
            first = {tr("New workbook…"): self._opener.start_from_template, tr("Manual"): self._show_manual}
            self._notices.post("example", StatusIcon.NOTE, text, {**first, tr("Close"): None})

    def _make_room(self) -> None:
        if self._app_state.solve_controller.running:
            self._notices.withdraw("example")

    def _offer_reload(self) -> None:
        if stale := self._app_state.disk.stale:
            text = tr("{file} was changed by another program.").format(file=", ".join(p.name for p in stale))
            answers = {tr("Reload"): self._reload, tr("Keep what is shown"): None}
            self._notices.post("reload", StatusIcon.WARNING, text, answers)
        else:
            self._notices.withdraw("reload")

    def _reload(self) -> None:
        self._opener.reload()
        self._offer_reload()

    def _warn_of_log(self) -> None:
        log = self._app_state.shift_log
        if log.trouble:
            self._notices.post("log", StatusIcon.ERROR, log.trouble, {tr("Try again now"): self._keep_log})
        elif log.journal.unreadable:
            text = tr(
                "Facts that were not saved may be missing: {file} is damaged, or from a newer Manovra. "
                "Check the Log sheet, and then delete that file."
            )
            text = text.format(file=log.journal.unreadable[0])
            self._notices.post("log", StatusIcon.WARNING, text, {tr("Close"): None})
        else:
            self._notices.withdraw("log")

    def _keep_log(self) -> None:
        self._app_state.shift_log.keep()
        self._warn_of_log()

    def _offer_recovery(self) -> None:
        self._notices.withdraw("recovery")
        for orphan in self._app_state.recovery.orphans()[:1]:
            text = tr(
                "Manovra was not closed properly. Your work on {file} was kept at {time:%Y-%m-%d %H:%M}."
            )
            answers = {
                tr("Recover"): partial(self._settle, self._opener.recover, orphan),
                tr("Discard"): partial(self._settle, self._app_state.recovery.discard, orphan),
            }
            self._notices.post(
                "recovery", StatusIcon.WARNING, text.format(file=orphan.title, time=orphan.time), answers
            )

    def _settle(self, deal_with: Callable[[OrphanedCopy], None], orphan: OrphanedCopy) -> None:
        deal_with(orphan)
        self._offer_recovery()
