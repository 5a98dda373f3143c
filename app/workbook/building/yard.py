"""From the flow model's two sheets, Yard and Costs."""

from datetime import datetime

from app.workbook.building.calendar import rounds
from app.workbook.building.network import NetworkNames
from app.workbook.building.origins import Names, Origins
from app.workbook.layout.records import Record
from solver.clock import Clock
from solver.scenario import YARD, Charge, Weight
from solver.timetable import Load, YardCargo


def yard_flows(row: Record, clock: Clock, origins: Origins) -> list[YardCargo]:
    when = row.get("time", clock.start)
    # End itself counts, as it does for a Due.
    times = [t for t in rounds(when, clock) if isinstance(when, datetime) or clock.start <= t <= clock.end]
    return [origins.add(YardCargo(row.get("flow", Load.IMPORT), row.cars, time), row) for time in times]


def weight(row: Record, spelling: NetworkNames, origins: Origins) -> Weight:
    place = spelling.place.optional(Names([YARD]).optional(row.get("place")))
    to_place = spelling.place.optional(row.get("to_place"))
    found = Weight(
        what=row.get("what", Charge.STANDING),
        cost=row.get("cost", 0),
        flow=row.get("flow"),
        place=place,
        track=spelling.track(place, row.get("track")),
        to_place=to_place,
        to_track=spelling.track(to_place, row.get("to_track")),
        car_type=spelling.car_type.optional(row.get("car_type")),
        company=spelling.company.optional(row.get("company")),
    )
    return origins.add(found, row)
