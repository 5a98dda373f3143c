"""Plans with a log, through everything that shows a plan."""

from datetime import datetime

import pytest

from app.cli.plan_text import amendment_lines, plan_lines
from app.diagrams.replay import Replay
from app.diagrams.schematic import Schematic
from app.gui.lists.moves import move_rows
from app.gui.lists.timetable import timetable_rows
from app.reports.options import PrintOptions, Section
from app.reports.paper.output import write_pdf
from app.reports.plan_version import Amendments, PlanContext, PlanVersion
from app.reports.sheets import sheets_of
from app.work.amendments import amendments_between, entries_of_order, recipient_of, start_of
from app.work.orders import MoveOrder, move_orders
from solver.check import check
from solver.explain import why_late
from solver.pairing import with_pairs
from tests.support.live_day import LiveDay
from tests.support.random_yards import random_yard


def show_everywhere(scenario, held, plan, pdf=None, seconds=0):
    explanations = tuple(why_late(scenario, plan, seconds))
    amendments = Amendments.between(scenario, held, plan)
    replay = Replay(scenario, plan, check(scenario, plan))
    version = PlanVersion(replay, "Port", datetime(2026, 3, 2), context=PlanContext(explanations, amendments))
    texts = [*plan_lines(scenario, plan, explanations), *amendment_lines(scenario, amendments)]
    rows = [*timetable_rows(scenario, plan, True), *move_rows(scenario, plan, True, ())]
    texts += [cell.text for row in rows for cell in row.cells]
    schematic = Schematic(replay)
    texts += [mark.tip for mark in schematic.marks()]
    assert not [text for text in texts if any(f" -{digit}" in f" {text}" for digit in range(10))]
    for sheet in sheets_of(version):
        assert {len(row) for row in sheet.rows} <= {len(sheet.headings)}
    # No half of a train is drawn in two places at once.
    for minute in range(0, round(replay.length), 7):
        halves = [
            (replay.rakes[held.train].trains[0].number, half)
            for held in replay.occupancies
            if held.train and held.start <= minute < held.end
            for half in held.part.halves
        ]
        assert len(halves) == len(set(halves))
    if pdf:
        write_pdf(version, pdf, PrintOptions(sections=frozenset(Section)))


def follow_amendments(scenario, held, plan):
    """A crew that corrects its old sheet by the amendments has the new one."""
    now, settled = plan.replanned_at(scenario.clock), {move.id for move in plan.moves if move.recorded}

    def sheets(plan):
        orders = move_orders(scenario, plan)
        return {(recipient_of(scenario, order), move.id): move for order in orders for move in order.moves}

    corrected = sheets(held)
    for each in amendments_between(scenario, held, plan):
        assert each.cancelled or not any(entry.recorded for entry in entries_of_order(each.new))
        assert start_of(each.order) and recipient_of(scenario, each.order) == each.recipient
        for move in each.order.moves if isinstance(each.order, MoveOrder) else ():
            corrected[each.recipient, move.id] = None if each.cancelled else move

    def to_come(sheets):
        return {key: m for key, m in sheets.items() if m and m.start >= now and m.id not in settled}

    assert to_come(corrected) == to_come(sheets(plan))


class ShownDay(LiveDay):
    def _replan(self):
        held = self.plan
        super()._replan()
        show_everywhere(self.scenario, held, self.plan)
        follow_amendments(self.scenario, held, self.plan)


@pytest.mark.parametrize("seed", [3, 6, 7])
def test_every_replan_of_a_live_shift_can_be_shown_and_followed(qapp, tmp_path, seed):
    day = ShownDay(with_pairs(random_yard(seed), {}), seed)
    first = day.plan
    day.play()
    assert any(move.actual for move in day.plan.moves)
    show_everywhere(day.scenario, first, day.plan, tmp_path / "plan.pdf")
