"""Which column is which, from the titles and the cells, as the plain reader would take them."""

from collections.abc import Collection
from dataclasses import replace

from app.importing.mapping import Role, Rows, TimetableMapping, roles_of
from app.importing.source_table import SourceTable, title_key
from app.workbook.columns import bare
from app.workbook.layout.list_columns import list_columns
from app.workbook.layout.own_use import with_own_columns
from app.workbook.schema import TRAINS

_TITLES = {
    "number": "number|service|numero",
    "origin": "origin|from|departure station|from station|origine|da|provenienza|stazione di partenza",
    "destination": "destination|to|arrival station|to station|destinazione|destino|a|stazione di arrivo",
}
_DECISIVE = (
    *(Role.DATE, Role.DEPARTURE_DATE, Role.ARRIVAL_DATE, Role.DAYS, Role.STATUS, Role.WAGON),
    *(Role.VALID_FROM, Role.VALID_UNTIL, Role.VALID, Role.EXCEPT, Role.ALSO, Role.CAR_TYPE, Role.LENGTH),
)
"""To overlook one of these would plan a train that does not run, or one of the wrong length."""


def guess(source: SourceTable, rows: Rows | None = None) -> TimetableMapping:
    """With `rows` None, it also guesses what a row is."""
    found = _columns(source)
    if rows is None:
        has_both = "arrival_time" in found and "departure_time" in found
        is_pair = "number_out" in found or ("station" in found and "origin" not in found)
        rows = Rows.CALLS if not has_both else Rows.PAIRS if is_pair else Rows.RUNS
    if rows is not Rows.CALLS and "date" in found:
        found.setdefault("departure_date" if rows is Rows.RUNS else "arrival_date", found["date"])
    titles = {number: title for title, number in source.titles.items()}
    columns = {role: titles[found[role.key]] for role in roles_of(rows) if role.key in found}
    return TimetableMapping(columns, rows, sheet=source.grid.title)


def completed(mapping: TimetableMapping, source: SourceTable, car_types: Collection[str]) -> TimetableMapping:
    """With the decisive columns that it does not mention, as the company may have added them since."""
    taken = set(map(title_key, mapping.titles))
    guessed = guess(source, mapping.rows).columns
    more = {
        role: title for role in _DECISIVE if (title := guessed.get(role)) and title_key(title) not in taken
    }
    if Role.CAR_TYPE in more:
        # A Type may as well say “intermodal”.
        names = {bare(str(cell)) for cell in source.cells(source.column(more[Role.CAR_TYPE]) or 0).values()}
        if names.isdisjoint(map(bare, (*car_types, *mapping.car_types))):
            del more[Role.CAR_TYPE]
    return replace(mapping, columns={**more, **mapping.columns})


def _columns(source: SourceTable) -> dict[str, int]:
    table = with_own_columns(source.table())
    found = {column.key: n for column in TRAINS.all_columns if (n := table.column_number(column.title))}
    for key, titles in _TITLES.items():
        usual = (n for title in titles.split("|") if (n := source.column(title)) and n not in found.values())
        if key not in found and (number := next(usual, None)):
            found[key] = number
    # A list of runs may have a Time that is neither of its two.
    found |= list_columns(table, set(found.values()), found.keys() - {"time"})
    if "number_in" in found:
        found["number"] = found["number_in"]
    return found
