"""A first mapping, from the titles alone. It is only ever offered to the user, who sees its result."""

from app.importing.mapping import Role, TimetableMapping, roles_of
from app.importing.source_table import SourceTable
from app.workbook.columns import bare
from app.workbook.layout.own_use import holds_other
from app.workbook.schema import TRAINS

_TITLES = {
    Role.TRAIN: "number|service|numero",
    Role.ORIGIN: "origin|from|departure station|from station|origine|da|provenienza|stazione di partenza",
    Role.DESTINATION: "destination|to|arrival station|to station|destinazione|destino|a|stazione di arrivo",
    Role.DEPARTURE_DATE: "departure date|date|data partenza|data di partenza|data",
    Role.DEPARTURE_TIME: "departure time|departure|departs|dep|etd|ora partenza|ora di partenza|partenza",
    Role.ARRIVAL_DATE: "arrival date|data arrivo|data di arrivo",
    Role.ARRIVAL_TIME: "arrival time|arrival|arrives|arr|eta|ora arrivo|ora di arrivo|arrivo",
    Role.CARS: "cars|wagons|no of wagons|carri|n carri|numero carri",
}


def guess(source: SourceTable, runs: bool | None = None) -> TimetableMapping:
    """With `runs` None, it also guesses what a row is."""
    columns = {role: title for role in Role if (title := _title_for(role, source))}
    if runs is None:
        runs = Role.DEPARTURE_TIME in columns and Role.ARRIVAL_TIME in columns
    kept = {role: title for role, title in columns.items() if role in roles_of(runs)}
    return TimetableMapping(kept, runs, sheet=source.grid.title)


def _title_for(role: Role, source: SourceTable) -> str | None:
    key = "number" if role is Role.TRAIN else role.value
    titles = [title for title in source.titles if not title.startswith("(")]
    ours = (
        title
        for title in titles
        if (column := TRAINS.column_titled(title))
        and column.key == key
        and not (column.may_be_own and holds_other(source.cells(source.column(title) or 0).values(), column))
    )
    usual = (t for name in _TITLES.get(role, "").split("|") for t in titles if name and bare(t) == bare(name))
    return next(ours, None) or next(usual, None)
