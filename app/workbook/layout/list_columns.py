"""The columns that railway companies' lists have and our own layout has not, known by title and content."""

import re
from collections.abc import Collection
from datetime import date

from app.workbook.cells.days import weekday
from app.workbook.cells.values import is_nothing, reading
from app.workbook.columns import UNITS, bare
from app.workbook.grids import Cell
from app.workbook.layout.day_headings import Heading, heading_in, text_of
from app.workbook.schema import DATE, TRAINS
from app.workbook.tables import Table, title_text

_TITLES = {
    "number_in": "train in|in train|inbound train|inbound|incoming train|arrival train|arriving train"
    "|arr train|train no in|arrival no|treno in arrivo|treno arrivo|treno in|treno in ingresso"
    "|treno entrata|n treno arrivo",
    "number_out": "train out|out train|outbound train|outbound|outgoing train|departure train"
    "|departing train|dep train|train no out|departure no|treno in partenza|treno partenza|treno out"
    "|treno in uscita|treno uscita|n treno partenza",
    "arrival_time": "arrival time|arrival|arrives|arr|arr time|eta|time in|in|ora arrivo|ora di arrivo"
    "|arrivo|orario arrivo|orario di arrivo",
    "departure_time": "departure time|departure|departs|dep|dep time|etd|time out|out|ora partenza"
    "|ora di partenza|partenza|orario partenza|orario di partenza",
    "arrival_date": "arrival date|date in|data arrivo|data di arrivo",
    "departure_date": "departure date|date out|data partenza|data di partenza",
    "cars": "cars|wagons|no of wagons|no of cars|number of wagons|number of cars|wagon count|car count"
    "|carri|n carri|nr carri|num carri|numero carri|numero di carri|vagoni|pezzi",
    "car_type": "car type|wagon type|type of wagon|type of car|tipo carro|tipo carri|tipo di carro"
    "|tipologia carro|serie|type|tipo",
    "length": "length|train length|metres|meters|lunghezza|lunghezza treno|lungh|metri",
    "wagon": "wagon|wagon no|wagon nr|wagon number|wagon id|car|car no|car number|vehicle|vehicle no|uic"
    "|uic number|carro|n carro|nr carro|numero carro|matricola|matricola carro|marcatura|veicolo",
    "day": "day|giorno|running date|service date|train date|run date|data treno|data circolazione|weekday"
    "|weekdays|days of week|days of operation|operating days|runs|frequency|giorni di circolazione"
    "|giorni circolazione|frequenza",
}
TITLES = {key: [bare(title) for title in titles.split("|")] for key, titles in _TITLES.items()}
TITLES["length"] = [title + unit for title in TITLES["length"] for unit in ("", *UNITS["m"])]
_KEYS = {title: key for key, titles in TITLES.items() for title in titles}
PAIRED = ("number_in", "number_out", "arrival_time", "departure_time", "arrival_date", "departure_date")
"""Of a list that has a train's arrival and its departure on one row."""
_INITIALS = ("mtwtfss", "lmmgvsd", "1234567")
_DAYS = next(column for column in TRAINS.columns if column.key == "days")


def key_titled(title: Cell) -> str | None:
    return _KEYS.get(bare(title_text(title)))


def list_columns(table: Table, taken: Collection[int], keys: Collection[str]) -> dict[str, int]:
    """By key, among the columns that are not `taken`. `keys` are those that the list has a column for."""
    free = {n: title for n, title in table.header.items() if n not in taken and filled(table, n)}
    found = {
        key: number
        for key, titles in TITLES.items()
        for wanted in reversed(titles)
        for number, title in reversed(free.items())
        if bare(title_text(title)) == wanted and key not in keys
    }
    if number := found.pop("day", None):
        for column in (DATE, _DAYS):
            cells = filled(table, number)
            if column.key not in keys and 2 * sum(reading(c, column) is not None for c in cells) > len(cells):
                found[column.key] = number
                break
    if "time" in keys:
        return {key: number for key, number in found.items() if key not in PAIRED}
    # The second of two columns called Train is the departure's.
    twins = (n for n, title in free.items() if TRAINS.column_titled(title) is TRAINS.columns[0])
    if "number" in keys and "departure_time" in found and (twin := next(twins, None)):
        found.setdefault("number_out", twin)
    return found


def day_columns(table: Table, taken: Collection[int]) -> dict[int, Heading]:
    """The columns that are titled with a weekday or a date."""
    titles = {n: text_of([title]) for n, title in table.header.items() if n not in taken}
    found = {
        number: heading
        for number, title in titles.items()
        if (heading := heading_in(title)) and not heading.period and (heading.day or heading.weekdays)
    }
    row = "".join(bare(title) if len(bare(title)) == 1 else "?" for title in titles.values())
    for initials in _INITIALS:
        if run := re.search(f"{initials[:5]}({initials[5]}{initials[6]}?)?", row):
            numbers = list(titles)[run.start() : run.end()]
            found |= {n: Heading(titles[n], weekdays=frozenset([day])) for day, n in enumerate(numbers)}
    # Alone, Mo or Mar may be anything, and a date may be that of a remark.
    lone = len(found) == 1 and not any(
        len(titles[n]) > 3 or weekday(titles[n]) not in (None, 1) for n in found
    )
    lone |= len(found) == 1 and any(len(titles[n]) < 3 or isinstance(table.header[n], date) for n in found)
    return {} if lone or not any(filled(table, number) for number in found) else found


def filled(table: Table, number: int) -> list[Cell]:
    return [cells[number] for cells in table.rows.values() if not is_nothing(cells.get(number))]
