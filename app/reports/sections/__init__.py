"""What the printed plan says, section by section. No Qt, and no sizes."""

from collections.abc import Callable, Iterable

from app.diagrams.replay import Replay
from app.reports.blocks import Chapter, Paragraph
from app.reports.options import Period, Section
from app.reports.plan_version import PlanContext
from app.reports.sections.amendments import amendments
from app.reports.sections.crews import duty_sheets
from app.reports.sections.dispatcher import dispatcher_pack
from app.reports.sections.figures import buffer_figures, locomotive_figures, track_figures
from app.reports.sections.handover import handover
from app.reports.sections.moves import move_list
from app.reports.sections.places import station_lists, terminal_lists
from app.reports.sections.summary import summary
from app.reports.sections.writer import CellWriter
from solver.text import tr

_SECTIONS: dict[Section, Callable[[CellWriter], Iterable[Chapter]]] = {
    Section.AMENDMENTS: amendments,
    Section.DISPATCHER: dispatcher_pack,
    Section.SUMMARY: summary,
    Section.MOVES: move_list,
    Section.DUTIES: duty_sheets,
    Section.TERMINALS: terminal_lists,
    Section.STATIONS: station_lists,
    Section.TRACKS: track_figures,
    Section.LOCOMOTIVES: locomotive_figures,
    Section.BUFFERS: buffer_figures,
    Section.HANDOVER: handover,
}


def chapters_of(
    replay: Replay, period: Period, sections: frozenset[Section], context: PlanContext | None = None
) -> list[Chapter]:
    writer = CellWriter(replay, period, context or PlanContext())
    wanted = [section for section in Section if section in sections and section.applies_to(replay.plan.model)]
    chapters = [chapter for section in wanted for chapter in _SECTIONS[section](writer)]
    nothing = Paragraph(tr("The chosen sections have nothing to list for these hours."))
    return chapters or [Chapter(tr("Shunting plan"), [nothing])]
