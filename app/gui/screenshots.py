"""Planning unattended, and saving a picture of each view."""

import sys
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QEventLoop

from app.gui.image_export import save_picture
from app.gui.panels.findings import findings_of
from app.gui.window import SMALL_SCREEN, Window
from app.system.files import WriteError
from solver.text import tr


def take_screenshots(window: Window, paths: Sequence[Path], folder: Path) -> int:
    """Returns the exit status. Bad input is pictured too, and saved work with the plan that it has."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        text = tr("Could not make the folder {folder}: {reason}.")
        print(text.format(folder=folder, reason=error.strerror), file=sys.stderr)
        return 2
    document, solve_controller = window.app_state.document, window.app_state.solve_controller
    window.showNormal()
    window.resize(SMALL_SCREEN)
    window.opener.open(paths)
    window.notices.hide()
    if document.current is None:
        window.plan_menu.plan.trigger()
    while solve_controller.running or window.app_state.explanation_controller.running:
        QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
    for finding in findings_of(window.app_state):
        print(" ".join(finding.text.replace("\n", ": ", 1).splitlines()), file=sys.stderr)
    try:
        for key in window.tabs.pages:
            window.tabs.show_page(key)
            for _ in range(3):  # A layout that changes asks for another round.
                QCoreApplication.processEvents()
            save_picture(window, folder / f"{key}.png")
    except WriteError as error:
        print(error, file=sys.stderr)
        return 2
    if document.scenario is None:
        return 2
    return 0 if document.current is not None else 1
