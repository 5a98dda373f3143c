"""The move list."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtWidgets import QCheckBox

from app.diagrams.shapes import Overlay, Symbol
from app.gui.lists.rows import Cell, Column, Row, load_cell, size_cells, size_columns, time_cell
from app.gui.lists.table_page import TablePage
from app.gui.replanning.annotations import overlays_of
from app.gui.state.document import Document
from app.gui.state.selection import Selection
from app.gui.state.steering import Steering
from app.gui.style import plain_tip
from app.wording.terms import part_text, record_text, via_text
from app.work.orders import LightOrder, MoveOrder, light_orders, move_orders
from solver.plan import Break, Model, Plan, PlanEntry, Spot
from solver.scenario import Scenario
from solver.text import tr

_NAMED_COLUMNS = (4, 11)
_OPTIONAL_COLUMNS = (1, 12)


def move_columns() -> tuple[Column, ...]:
    return (
        Column(tr("No."), tr("A through run has a number for each link that it crosses."), numeric=True),
        Column(tr("Couple"), tr("When the coupling starts.")),
        Column(tr("Start")),
        Column(tr("End")),
        Column(tr("Train"), tr("Cars go by their arrival's number until loaded, then by their departure's.")),
        Column(tr("Part")),
        Column(tr("Load")),
        *size_columns(),
        Column(tr("From"), tr("Place · track")),
        Column(tr("To"), tr("Place · track")),
        Column(tr("Locomotive")),
        Column(tr("Via"), tr("Place · track")),
        Column(tr("Note")),
    )


def move_rows(scenario: Scenario, plan: Plan, light_runs: bool, overlays: Sequence[Overlay]) -> list[Row]:
    timed = [(order.start, _move_row(scenario, order, overlays)) for order in move_orders(scenario, plan)]
    if light_runs:
        others: list[LightOrder | Break] = [*light_orders(scenario, plan), *plan.breaks]
        timed += [(other.start, _quiet_row(scenario, other, overlays)) for other in others]
    return [row for _, row in sorted(timed, key=lambda pair: pair[0])]


def _note_cell(entries: Sequence[PlanEntry], overlays: Sequence[Overlay]) -> Cell:
    own = [overlay for overlay in overlays if overlay.about in entries]
    alarm = any(overlay.symbol in (Symbol.CLASH, Symbol.NOT_DONE) for overlay in own)
    record = record_text(entries[0]), *(entry.cause for entry in entries)
    meanings = dict.fromkeys((*record, *(overlay.symbol.meaning for overlay in own)))
    return Cell(", ".join(filter(None, meanings)), tip="\n".join(overlay.tip for overlay in own), alarm=alarm)


def _move_row(scenario: Scenario, order: MoveOrder, overlays: Sequence[Overlay]) -> Row:
    move, (origin, *via, destination) = order.first, order.route
    cells = (
        Cell(order.label, order.numbers[0]),
        *(time_cell(scenario.clock, time) for time in (order.coupling_from, order.start, order.end)),
        Cell(move.train or ""),
        Cell(part_text(move.part)),
        load_cell(move.flow),
        *size_cells(scenario.network, move.cars),
        _spot_cell(origin),
        _spot_cell(destination),
        Cell(move.locomotive or ""),
        Cell(via_text(via)),
        _note_cell(order.moves, overlays),
    )
    return Row(cells, train=move.train, move=move, run=order.moves)


def _quiet_row(scenario: Scenario, other: LightOrder | Break, overlays: Sequence[Overlay]) -> Row:
    if isinstance(other, Break):
        what, way, note = tr("break"), ("", "", other.locomotive, ""), _note_cell([other], overlays)
    else:
        way = other.route[0], other.route[-1], other.locomotive, ", ".join(other.route[1:-1])
        what, note = tr("light run"), _note_cell(other.runs, overlays)
    times = (time_cell(scenario.clock, time) for time in (None, other.start, other.end))
    return Row((Cell(), *times, *map(Cell, ("", "", what, "", "", *way)), note), quiet=True)


def _spot_cell(spot: Spot) -> Cell:
    tip = tr("{place}, track {track}").format(place=spot.place, track=spot.track)
    return Cell(f"{spot.place} · {spot.track}", tip=tip)


class MovesPage(TablePage):
    def __init__(self, document: Document, selection: Selection, steering: Steering) -> None:
        super().__init__(tr("Moves"), move_columns(), selection)
        self._document, self._steering = document, steering
        self.light_runs = QCheckBox(tr("Show light runs"))
        self.light_runs.setToolTip(plain_tip(tr("A light run is a locomotive going alone to its next job.")))
        self.bar.addWidget(self.light_runs)
        self.light_runs.toggled.connect(self._refresh)
        steering.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        planned = self._document.planned
        # A flow plan follows no train and names no locomotive.
        named = planned is None or planned.plan.model is Model.DISPATCH
        self.light_runs.setEnabled(named)
        for number in _NAMED_COLUMNS:
            self.table.setColumnHidden(number, not named)
        if planned is None:
            self.show_rows([], tr("The moves will be listed here once there is a plan."))
        else:
            overlays = list(overlays_of(self._document, self._steering))
            rows = move_rows(planned.scenario, planned.plan, self.light_runs.isChecked(), overlays)
            if self._steering.planned:
                now = self._steering.now
                rows = [
                    replace(row, quiet=True) if row.run and row.run[-1].end <= now else row for row in rows
                ]
            self.show_rows(rows, tr("This plan has no moves."))
        for number in _OPTIONAL_COLUMNS:
            self.table.setColumnHidden(number, not any(row.cells[number].text for row in self.model.rows))
        has_breaks = planned is not None and planned.plan.breaks
        self.light_runs.setText(tr("Show light runs and breaks") if has_breaks else tr("Show light runs"))
