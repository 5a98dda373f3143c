"""What a user chooses before printing. Light enough for the command line to load at once."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

from solver.plan import Model
from solver.text import tr


class Section(StrEnum):
    """In the order of the pages."""

    AMENDMENTS = "amendments"
    DISPATCHER = "dispatcher"
    SUMMARY = "summary"
    MOVES = "moves"
    DUTIES = "duties"
    TERMINALS = "terminals"
    STATIONS = "stations"
    TRACKS = "tracks"
    LOCOMOTIVES = "locomotives"
    BUFFERS = "buffers"
    HANDOVER = "handover"

    @property
    def label(self) -> str:
        return {
            Section.AMENDMENTS: tr("Amendments after a replan"),
            Section.DISPATCHER: tr("Shift plan for the dispatcher"),
            Section.SUMMARY: tr("Summary"),
            Section.MOVES: tr("Move list"),
            Section.DUTIES: tr("Duty sheets for the locomotives"),
            Section.TERMINALS: tr("Work lists for the terminals"),
            Section.STATIONS: tr("Arrivals and departures"),
            Section.TRACKS: tr("Track occupancy"),
            Section.LOCOMOTIVES: tr("Locomotives and cranes"),
            Section.BUFFERS: tr("Cars at each place"),
            Section.HANDOVER: tr("Handover"),
        }[self]

    def applies_to(self, model: Model) -> bool:
        """The flow model names no locomotives, and is not replanned."""
        return (
            self not in (Section.DUTIES, Section.LOCOMOTIVES, Section.AMENDMENTS) or model is Model.DISPATCH
        )


PACKS = {"dispatcher": Section.DISPATCHER, "crews": Section.DUTIES, "terminals": Section.TERMINALS}
"""The sections by who gets them."""
FULL_PLAN = frozenset(Section) - {Section.DISPATCHER}
"""The dispatcher's pack only repeats parts of the other sections."""


class Paper(StrEnum):
    A4 = "a4"
    LETTER = "letter"


@dataclass(frozen=True)
class Period:
    """The hours that are printed: one shift, as far as the plan covers it, or the whole plan."""

    start: datetime
    end: datetime
    is_shift: bool = False

    def covers(self, moment: datetime) -> bool:
        return self.start <= moment < self.end

    def overlaps(self, start: datetime, end: datetime) -> bool:
        return start < self.end and end > self.start


@dataclass(frozen=True)
class PrintOptions:
    shift: Period | None = None
    """None for the whole plan."""
    sections: frozenset[Section] = FULL_PLAN
    paper: Paper = Paper.A4
