"""The language of everything that people read. Needs no display, and for English on Linux not even Qt."""

import os
import re
import sys
from functools import cache
from importlib.resources import files

from solver.text import use_translator

LANGUAGES = {"en": "English", "it": "Italiano"}
"""Each in its own tongue, so that it can be found from any other."""
CONTEXT = "Manovra"
"""Qt files messages under a context. Ours all share one, since `tr` takes the text alone."""
_SOURCE = "en"

_current = _SOURCE


def use_language(code: str | None) -> str:
    """Make `tr` speak `code`; or the system's language, if that is None or unknown. Returns the choice."""
    global _current
    _current = code if code in LANGUAGES else system_language()
    use_translator(str if _current == _SOURCE else _catalogue(_current).translate)
    return _current


def current_language() -> str:
    return _current


def system_language() -> str:
    """The first of the user's languages that Manovra speaks."""
    codes = (re.split(r"[-_.@]", name)[0].lower() for name in _system_locales())
    return next((code for code in codes if code in LANGUAGES), _SOURCE)


def _system_locales() -> list[str]:
    settings = [os.environ.get(name) for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")]
    if any(settings) or sys.platform == "linux":
        return next(filter(None, settings), "").split(":")
    from PySide6.QtCore import QLocale

    return QLocale.system().uiLanguages()


class _Catalogue:
    def __init__(self, code: str) -> None:
        from PySide6.QtCore import QTranslator

        self._translator = QTranslator()
        self._translator.load(str(files("resources") / "translations" / f"manovra_{code}.qm"))

    def translate(self, text: str) -> str:
        return self._translator.translate(CONTEXT, text) or text


@cache
def _catalogue(code: str) -> _Catalogue:
    return _Catalogue(code)
