"""A book to start from: every sheet with its titles, and the settings at their usual values."""

from dataclasses import asdict
from typing import Any

from app.system.language import current_language
from app.workbook.book import Book
from app.workbook.building.horizon import DEFAULT_HOURS
from app.workbook.schema import AUTO, SETTING_ROWS, SHEETS
from solver.scenario import EmptyWagons, Settings
from solver.text import tr

_ADVISED = {
    "step_minutes": 5,
    "margin_minutes": 45,
    "handling_minutes": 15,
    "empty_wagons": EmptyWagons.KEPT.value,
    "coupling_minutes": 5,
    "look_ahead": AUTO,
}
"""The defaults give plans with no time to spare, in a yard whose empty wagons vanish."""


def blank_book() -> Book:
    book = Book((), (), about=_guide())
    for sheet in SHEETS:
        book = book.with_sheet(sheet)
    settings = Settings()
    shifts = ", ".join(f"{shift:%H:%M}" for shift in settings.shifts)
    values: dict[str, Any] = asdict(settings) | {"hours": DEFAULT_HOURS, "shifts": shifts} | _ADVISED
    for setting in SETTING_ROWS.columns:
        book = book.with_setting(setting.title, values.get(setting.key))
    return book


def _guide() -> tuple[str, ...]:
    return (
        tr("A workbook for Manovra"),
        tr("Fill in the sheets from left to right: the drop-down lists offer the names given so far."),
        tr("Point at a title to read its note. Columns with a pale title, and grey sheets, are optional."),
        tr(
            "Main-line trains arrive and leave at external stations. Internal stations are only for shunting."
        ),
        tr("In Trains, Standing, Log and Yard, add a column for each car type, with the type as its title."),
        tr("You may add sheets and columns of your own. Manovra leaves them alone."),
        *(
            f"{sheet.italian if current_language() == 'it' else sheet.name}: {sheet.note()}"
            for sheet in SHEETS
        ),
    )
