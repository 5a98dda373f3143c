"""What a drag does, for the keyboard and for tracks that the timeline leaves out."""

from collections.abc import Sequence

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QComboBox, QWidget

from app.gui.replanning.dialogs.form import FormDialog
from app.gui.replanning.dialogs.time_field import TimeField
from app.gui.replanning.pins.preview import Item, Target, Timing, as_pinned, is_open
from app.gui.replanning.pins.wording import draft_text, item_text
from app.gui.state.steering import Steering
from app.wording.quantities import metres_text
from app.work.whole_jobs import with_whole_jobs
from solver.check import Stay
from solver.plan import Move, Spot
from solver.replan import Draft
from solver.text import tr


def open_items(steering: Steering) -> list[Item]:
    """All that can still be changed, in order of time."""
    planned = steering.planned
    if planned is None:
        return []
    items: list[Item] = [*with_whole_jobs(planned.scenario, planned.plan).work, *planned.report.stays]
    return sorted((item for item in items if is_open(item, steering.now)), key=lambda item: item.start)


class PinDialog(FormDialog):
    def __init__(self, parent: QWidget, steering: Steering, items: Sequence[Item], chosen: Item) -> None:
        super().__init__(parent, tr("Change a time or a track"), tr("&Pin it there"))
        assert steering.planned is not None
        self._steering, self._scenario, self._items = steering, steering.planned.scenario, items
        clock = self._scenario.clock
        self.items, self.track = QComboBox(maxVisibleItems=20), QComboBox()
        self.items.addItems([item_text(item, clock) for item in items])
        self.setMinimumWidth(self.fontMetrics().averageCharWidth() * 110)
        self.items.setCurrentIndex(items.index(chosen))
        self.time = TimeField(clock, chosen.start)
        self.form.addRow(tr("&What"), self.items)
        self.form.addRow(tr("Track"), self.track)
        self.form.addRow(tr("Time"), self.time)
        self.locomotive = QComboBox()
        self.form.addRow(tr("Locomotive"), self.locomotive)
        self.locomotive.currentIndexChanged.connect(self._try_out)
        self.items.currentIndexChanged.connect(self._follow_item)
        self.track.currentIndexChanged.connect(self._try_out)
        self.time.valueChanged.connect(self._try_out)
        self._follow_item()
        (self.track if isinstance(chosen, Stay) else self.time).setFocus()
        self.time.selectAll()

    @property
    def item(self) -> Item:
        return self._items[self.items.currentIndex()]

    def accept(self) -> None:
        if not (draft := self._try_out()).is_refused:
            self._steering.pin(self.item, draft)
            super().accept()

    def _follow_item(self) -> None:
        pins = self._steering.pins_on(self.item)
        item = as_pinned(self.item, pins[0]) if pins else self.item
        self.form.setRowVisible(self.track, isinstance(item, Stay))
        self.form.setRowVisible(self.time, not isinstance(item, Stay))
        self.form.setRowVisible(self.locomotive, isinstance(item, Move))
        with QSignalBlocker(self.track), QSignalBlocker(self.time), QSignalBlocker(self.locomotive):
            self.time.set_moment(item.start)
            self.track.clear()
            if isinstance(item, Stay):
                for track in self._scenario.network.place[item.place].tracks:
                    self.track.addItem(f"{track.name} · {metres_text(track.length)}", track.name)
                self.track.setCurrentIndex(self.track.findData(item.track))
            self.locomotive.clear()
            self.locomotive.addItem(tr("as it suits the plan"))
            for name, area in self._scenario.network.area_of.items():
                if isinstance(item, Move) and set(item.places).issubset(area.places):
                    self.locomotive.addItem(name, name)
            for pin in pins[:1]:
                self.locomotive.setCurrentIndex(
                    max(0, self.locomotive.findData(getattr(pin, "locomotive", "")))
                )
        self._try_out()

    def _try_out(self) -> Draft:
        item = self.item
        target: Target = (
            Spot(item.place, self.track.currentData())
            if isinstance(item, Stay)
            else Timing(self.time.moment, self.locomotive.currentData())
        )
        draft = self._steering.try_out(item, target)
        self.say(*draft_text(draft, self._steering))
        return draft
