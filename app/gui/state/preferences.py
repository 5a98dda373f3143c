"""What Manovra remembers between runs."""

import math
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from PySide6.QtCore import QByteArray, QSettings

_MOST_RECENT = 8


@cache
def _settings_in(folder: Path) -> QSettings:
    """Cached, so that it never falls to the garbage collector with a closed window."""
    return QSettings(str(folder / "settings.ini"), QSettings.Format.IniFormat)


class Preferences:
    """The file may be damaged or edited by hand, so what makes no sense reads as not set."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._settings = _settings_in(folder)
        self._settings.sync()

    def set(self, key: str, value: str | float | QByteArray) -> None:
        self._settings.setValue(key, value)
        self._settings.sync()

    def text(self, key: str) -> str:
        value = self._settings.value(key)
        return str(value) if isinstance(value, str | int | float) else ""

    def number(self, key: str, default: float) -> float:
        try:
            value = float(self.text(key))
        except ValueError:
            return default
        return value if math.isfinite(value) else default

    def data(self, key: str) -> QByteArray:
        value = self._settings.value(key)
        return value if isinstance(value, QByteArray) else QByteArray()

    def recent(self) -> list[list[Path]]:
        """The latest first. Files that were open together stay together."""
        entries = (entry.splitlines() for entry in self.text("recent").split("\n\n"))
        return [[Path(name) for name in names] for names in entries if names]

    def add_recent(self, files: Sequence[Path]) -> None:
        entries = [list(files), *(entry for entry in self.recent() if entry != list(files))]
        self.set("recent", "\n\n".join("\n".join(map(str, entry)) for entry in entries[:_MOST_RECENT]))
