"""Finds each mark's label a place where it covers nothing. One that has no room is left to the tooltip."""

from dataclasses import dataclass, replace

from PySide6.QtCore import QRectF

from app.diagrams.drawing.symbols import HATCHED
from app.diagrams.drawing.viewport import Viewport
from app.diagrams.shapes import Lane, Mark, Symbol


@dataclass(frozen=True)
class Label:
    mark: Mark
    text: str
    box: QRectF
    inside: bool
    """On its bar, and not beside it."""


def place_labels(viewport: Viewport, lane: Lane, row: QRectF) -> list[Label]:
    bars = [
        (mark, viewport.bar_box(row, mark).intersected(viewport.box)) for mark in viewport.in_sight(lane.bars)
    ]
    flags = [(mark, viewport.flag_box(row, mark)) for mark in viewport.in_sight(lane.flags)]
    late, couplings = (
        [viewport.line_box(row, mark) for mark in viewport.in_sight(lane.lines) if mark.symbol is symbol]
        for symbol in (Symbol.LATE, Symbol.COUPLING)
    )
    placer = _Placer(viewport, [box for _, box in bars] + late, [box for _, box in flags] + couplings)
    bars = [(mark, box) for mark, box in _joined(bars) if box.height() >= 0.84 * viewport.theme.line]
    for mark, box in flags:
        if mark.alarm:
            placer.put_beside(mark, box)
    narrow = [(mark, box) for mark, box in bars if not placer.put_inside(mark, box)]
    for mark, box in (*flags, *narrow):
        # Beside a short gap between two duties, its name would seem to be about the idle time.
        if not placer.is_named(mark) and mark.symbol is not Symbol.OFF_DUTY:
            placer.put_beside(mark, box)
    return placer.labels


def _joined(bars: list[tuple[Mark, QRectF]]) -> list[tuple[Mark, QRectF]]:
    """A train's bars that follow each other in one colour share a label."""
    runs: list[tuple[Mark, QRectF]] = []
    for mark, box in bars:
        last = runs[-1][0] if runs else None
        if last and mark.subject.train and _look(last) == _look(mark) and last.end == mark.start:
            labels = tuple(text for text in mark.labels if text in last.labels)
            runs[-1] = replace(last, end=mark.end, labels=labels), box.united(runs[-1][1])
        else:
            runs.append((mark, box))
    return runs


def _look(mark: Mark) -> tuple[object, ...]:
    return mark.subject.train, mark.symbol, mark.band


class _Placer:
    def __init__(self, viewport: Viewport, bars: list[QRectF], flags: list[QRectF]) -> None:
        self.labels: list[Label] = []
        self._viewport = viewport
        self._theme = viewport.theme
        self._flags = flags
        self._taken = [*bars, *flags]

    def is_named(self, mark: Mark) -> bool:
        """Whether it, or a mark of its train that touches it, has a label."""
        return mark.subject.train is not None and any(
            label.mark.subject.train == mark.subject.train
            and label.mark.start - 15 <= mark.end
            and mark.start <= label.mark.end + 15
            for label in self.labels
        )

    def put_inside(self, mark: Mark, bar: QRectF) -> bool:
        for text in mark.labels:
            box = self._box(mark, text, bar)
            box.moveLeft(bar.center().x() - box.width() / 2)
            if box.width() <= bar.width() and not any(map(box.intersects, self._flags)):
                self.labels.append(Label(mark, text, box, inside=True))
                return True
        return False

    def put_beside(self, mark: Mark, shape: QRectF) -> None:
        gap = self._theme.hair
        for text in mark.labels if mark.alarm else mark.labels[-1:]:
            box = self._box(mark, text, shape)
            # Clear on its far side, or it might be taken for the neighbour's.
            before = box.translated(shape.left() - gap - box.width(), 0), (-6 * gap, 0, 0, 0)
            after = box.translated(shape.right() + gap, 0), (0, 0, 6 * gap, 0)
            for side, clearance in (before, after) if mark.symbol is Symbol.ARRIVAL else (after, before):
                room = side.adjusted(*clearance)
                if self._viewport.box.contains(side) and not any(map(room.intersects, self._taken)):
                    self.labels.append(Label(mark, text, side, inside=False))
                    self._taken.append(side)
                    return

    def _box(self, mark: Mark, text: str, shape: QRectF) -> QRectF:
        theme = self._theme
        width = (theme.bold if mark.alarm else theme.plain).width(text) + 3 * theme.hair
        width += 5 * theme.hair if mark.symbol in HATCHED else 0  # Clear of the hatching.
        return QRectF(0, shape.center().y() - 0.42 * theme.line, width, 0.84 * theme.line)
