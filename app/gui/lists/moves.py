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
from app.wording.terms import part_text
from solver.plan import LightRun, Model, Move, Plan, Spot
from solver.scenario import Scenario
from solver.text import tr

_NAMED_COLUMNS = (3, 10)


def move_columns() -> tuple[Column, ...]:
    return (
        Column(tr("No."), numeric=True),
        Column(tr("Start"), tr("+1 means the day after the plan starts.")),
        Column(tr("End")),
        Column(tr("Train"), tr("Cars go by their arrival's number until loaded, then by their departure's.")),
        Column(tr("Part")),
        Column(tr("Load")),
        *size_columns(),
        Column(tr("From"), tr("Place · track")),
        Column(tr("To"), tr("Place · track")),
        Column(tr("Locomotive")),
        Column(tr("Note")),
    )


def move_rows(scenario: Scenario, plan: Plan, light_runs: bool, overlays: Sequence[Overlay]) -> list[Row]:
    timed = [
        (move.start, _move_row(scenario, n, move, _note_cell(move, overlays)))
        for n, move in enumerate(plan.moves, 1)
    ]
    if light_runs:
        timed += [
            (run.start, _light_row(scenario, run, _note_cell(run, overlays))) for run in plan.light_runs
        ]
    return [row for _, row in sorted(timed, key=lambda pair: pair[0])]


def _note_cell(task: Move | LightRun, overlays: Sequence[Overlay]) -> Cell:
    own = [overlay for overlay in overlays if overlay.about == task]
    alarm = any(overlay.symbol in (Symbol.CLASH, Symbol.NOT_DONE) for overlay in own)
    return Cell(", ".join(t.symbol.meaning for t in own), tip="\n".join(t.tip for t in own), alarm=alarm)


def _move_row(scenario: Scenario, number: int, move: Move, note: Cell) -> Row:
    cells = (
        Cell(str(number), number),
        time_cell(scenario.clock, move.start),
        time_cell(scenario.clock, move.end),
        Cell(move.train or ""),
        Cell(part_text(move.part)),
        load_cell(move.flow),
        *size_cells(scenario.network, move.cars),
        _spot_cell(move.origin),
        _spot_cell(move.destination),
        Cell(move.locomotive or ""),
        note,
    )
    return Row(cells, train=move.train, move=move)


def _light_row(scenario: Scenario, run: LightRun, note: Cell) -> Row:
    blank = Cell()
    times = (time_cell(scenario.clock, run.start), time_cell(scenario.clock, run.end))
    way = (Cell(run.origin), Cell(run.destination), Cell(run.locomotive))
    return Row((blank, *times, blank, blank, Cell(tr("light run")), blank, blank, *way, note), quiet=True)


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
                rows = [replace(row, quiet=True) if row.move and row.move.end <= now else row for row in rows]
            self.show_rows(rows, tr("This plan has no moves."))
