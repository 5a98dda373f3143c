"""Closing a track, a link or a terminal's cranes, and taking a locomotive out."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta
from typing import NamedTuple

from PySide6.QtWidgets import QCheckBox, QComboBox, QWidget

from app.gui.replanning.book_edits.disruptions import with_closures
from app.gui.replanning.dialogs.form import EditDialog
from app.gui.replanning.dialogs.time_field import TimeField
from app.gui.state.app_state import AppState
from app.wording.terms import spot_text
from app.workbook import Book
from solver.network import Network, PlaceKind
from solver.plan import Spot
from solver.text import tr
from solver.timetable import Closed, Closure

_DAY = timedelta(days=1)


class _Closable(NamedTuple):
    text: str
    place: str
    which: str | None = None
    rows: int = 1


def _things(network: Network, what: Closed) -> Iterator[_Closable]:
    match what:
        case Closed.TRACK:
            spots = (Spot(place.name, track.name) for place in network.places for track in place.tracks)
            yield from (_Closable(spot_text(spot), spot.place, spot.track) for spot in spots)
        case Closed.LINK:
            for link in network.links:
                ends, name = (link.quay_end, link.land_end), f"{link.quay_end} – {link.land_end}"
                yield _Closable(name, *ends, link.tracks)
                if link.tracks > 1:
                    yield _Closable(tr("{link}, one track only").format(link=name), *ends)
        case Closed.CRANE:
            for place in network.places_of(PlaceKind.TERMINAL):
                yield _Closable(place.name, place.name)
                text = tr("{terminal}, {count} of its {gangs} gangs")
                for count in range(1, place.crane_gangs):
                    name = text.format(terminal=place.name, count=count, gangs=place.crane_gangs)
                    yield _Closable(name, place.name, str(count))
        case Closed.LOCOMOTIVE:
            yield from (
                _Closable(name, area.name, name) for area in network.areas for name in area.locomotives
            )


class ClosureDialog(EditDialog):
    def __init__(self, parent: QWidget, app_state: AppState, what: Closed) -> None:
        title, label = {
            Closed.TRACK: (tr("Close a track"), tr("Track")),
            Closed.LINK: (tr("Close a link"), tr("Link")),
            Closed.CRANE: (tr("Stop a terminal's cranes"), tr("Terminal")),
            Closed.LOCOMOTIVE: (tr("Take a locomotive out"), tr("Locomotive")),
        }[what]
        super().__init__(parent, app_state, title, tr("&Take out of use"))
        clock, move = self.scenario.clock, app_state.selection.move
        self._what, self._things = what, list(_things(self.scenario.network, what))
        self.things = QComboBox(maxVisibleItems=20)
        self.things.addItems([thing.text for thing in self._things])
        if move and move.locomotive and what is Closed.LOCOMOTIVE:
            self.things.setCurrentText(move.locomotive)
        self.start, self.end = TimeField(clock, self.now, _DAY), TimeField(clock, clock.end, _DAY)
        self.form.addRow(label, self.things)
        self.form.addRow(tr("Out of use &from"), self.start)
        self.open_ended = QCheckBox(tr("&Until further notice"))
        self.open_ended.toggled.connect(self.end.setDisabled)
        self.open_ended.setChecked(what is Closed.LOCOMOTIVE)
        self.open_ended.toggled.connect(self.try_out)
        self.form.addRow("", self.open_ended)
        self.form.addRow(tr("&Back in use at"), self.end)
        for signal in (self.things.currentIndexChanged, self.start.valueChanged, self.end.valueChanged):
            signal.connect(self.try_out)
        self.try_out()

    def edited(self) -> Book:
        thing = self._things[self.things.currentIndex()]
        closure = Closure(self._what, thing.place, thing.which, self.start.moment, self.end.moment)
        closure = replace(closure, open_ended=self.open_ended.isChecked())
        return with_closures(self.document.book, [closure] * thing.rows)

    def step(self) -> str:
        return tr("taking {what} out of use").format(what=self.things.currentText())

    def objection(self) -> str:
        return "" if self._things else tr("The port has none.")

    def outcome(self) -> str:
        text = (
            tr("{what} is out of use from {start}, in later shifts too, until you end that on the board.")
            if self.open_ended.isChecked()
            else tr("{what} is out of use from {start} to {end}.")
        )
        label, what = self.scenario.clock.label, self.things.currentText()
        under_way = tr("Work that is under way now is taken to finish: if it will not, mark it as not done.")
        text = text.format(what=what, start=label(self.start.moment), end=label(self.end.moment))
        return f"{text} {under_way}"
