"""Applying the theme and the language to the whole application."""

from PySide6.QtCore import QLibraryInfo, QLocale, Qt, QTranslator
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from app.system.language import use_language

_Role = QPalette.ColorRole
# Light, then dark. Our own, because not every platform gives Qt a dark palette.
_COLOURS = {
    _Role.Window: ("#f1f2f4", "#26292e"),
    _Role.Button: ("#f1f2f4", "#2b2f35"),
    _Role.Base: ("#ffffff", "#1a1c20"),
    _Role.AlternateBase: ("#f5f7f9", "#212429"),
    _Role.ToolTipBase: ("#ffffe6", "#34383f"),
    _Role.PlaceholderText: ("#6b7078", "#9aa0a8"),
    _Role.Highlight: ("#1667b1", "#2f74b8"),
    _Role.Accent: ("#1667b1", "#2f74b8"),
    _Role.HighlightedText: ("#ffffff", "#ffffff"),
    _Role.Link: ("#0b5cad", "#7db8f2"),
}
_TEXTS = (_Role.WindowText, _Role.Text, _Role.ButtonText, _Role.ToolTipText)
_SCHEMES = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}


def apply_theme(name: str) -> None:
    """`light` or `dark`. Anything else follows the system, its high-contrast themes included."""
    QApplication.styleHints().setColorScheme(_SCHEMES.get(name, Qt.ColorScheme.Unknown))
    QApplication.setPalette(_palette(name == "dark") if name in _SCHEMES else QPalette())
    if name == "dark":
        # The style derives a menu's edge and a table's grid by darkening, which leaves nothing to see.
        for widgets, role in (("QMenu", _Role.Base), ("QTableView", _Role.Window)):
            palette = _palette(dark=True)
            palette.setColor(role, QColor("#3a3f47"))
            QApplication.setPalette(palette, widgets)  # type: ignore[arg-type]


def _palette(dark: bool) -> QPalette:
    palette = QPalette(QColor(_COLOURS[_Role.Button][dark]), QColor(_COLOURS[_Role.Window][dark]))
    for role, colours in _COLOURS.items():
        palette.setColor(role, QColor(colours[dark]))
    for role in _TEXTS:
        palette.setColor(role, QColor("#e8eaed" if dark else "#16181b"))
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor("#7d838b" if dark else "#92979e"))
    return palette


def apply_language(code: str | None) -> None:
    """Ours, and that of Qt's own buttons and dialogs. Widgets that exist already keep their words."""
    language = use_language(code)
    application = QApplication.instance()
    assert application is not None
    # English names of days and months, but the 24-hour clock and the day before the month.
    QLocale.setDefault(QLocale("en_GB" if language == "en" else language))
    translator = application.findChild(QTranslator, "qtbase") or QTranslator(application)
    translator.setObjectName("qtbase")
    application.removeTranslator(translator)
    if translator.load(f"qtbase_{language}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        application.installTranslator(translator)
