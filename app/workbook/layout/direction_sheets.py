"""The sheets Arrivals and Departures, which together take the place of Trains."""

from dataclasses import replace

from app.workbook.columns import Column, Sheet
from app.workbook.schema import TRAINS
from solver.timetable import Direction


def _direction_sheet(names: str, time_titles: str) -> Sheet:
    """Trains with no need of a Direction, whose time may be titled by it."""

    def adapted(column: Column) -> Column:
        if column.key == "time":
            return replace(column, loosely=(*column.loosely, *time_titles.split("|")))
        return replace(column, optional=True) if column.key == "direction" else column

    name, *also = names.split("|")
    return replace(TRAINS, name=name, also=tuple(also), columns=tuple(map(adapted, TRAINS.columns)))


_ARRIVALS = _direction_sheet(
    "Arrivals|Arrivi", "Arrival|Arr|Arrival time|ETA|Arrivo|Ora arrivo|Ora di arrivo"
)
_DEPARTURES = _direction_sheet(
    "Departures|Partenze", "Departure|Dep|Departure time|ETD|Partenza|Ora partenza|Ora di partenza"
)
DIRECTION_SHEETS = {_ARRIVALS: Direction.ARRIVAL, _DEPARTURES: Direction.DEPARTURE}
"""A book holds them joined into one table."""
