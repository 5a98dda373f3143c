"""The account of a timetable, once it is known which of its trains are in the plan."""

from app.workbook.book import Book
from app.workbook.building.origins import Origins
from app.workbook.building.runs import Timetable
from app.workbook.train_list import Account, Fate, TrainList
from solver.scenario import Scenario


def account_of(
    book: Book, trains: TrainList, scenario: Scenario, timetable: Timetable, origins: Origins
) -> Account:
    planned = [train for train in scenario.covered if not train.free_set]
    cancelled = (train for train in scenario.trains if train.cancelled and scenario.clock.covers(train.time))
    found = dict.fromkeys((row.home for row in timetable.replaced), Fate.REPLACED)
    found |= dict.fromkeys((origins.record(train).home for train in cancelled), Fate.CANCELLED)
    found |= dict.fromkeys((origins.record(train).home for train in planned), Fate.USED)
    rows = tuple(
        (found.get(trains.home(number), Fate.OTHER_TIME) if fate is Fate.USED else fate, name)
        for number, (fate, name) in trains.fates().items()
    )
    defaults = {what: tuple(names) for what, names in trains.defaults.items()}
    return Account(rows, len(planned), defaults, tuple(trains.unread.values()), _unread_sheets(book))


def _unread_sheets(book: Book) -> tuple[str, ...]:
    """Each has a note of its own, with no cell."""
    read = {spot[:2] for table in book.tables for spot in (table.spot(), *table.sources.values())}
    told = {title for account in book.accounts for title in account.sheets}
    noted = (note.sheet for note in book.notes if not note.cell and (note.file, note.sheet) not in read)
    return tuple(dict.fromkeys(title for title in noted if title and title not in told))
