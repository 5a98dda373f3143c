from itertools import combinations

import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QFont

from app.diagrams.drawing.labels import place_labels
from app.diagrams.drawing.style import Ink
from app.diagrams.drawing.viewport import Frame, row_edges
from app.diagrams.duties import duty_chart
from app.diagrams.occupancy import occupancy_chart
from app.diagrams.shapes import Symbol
from tests.diagrams.samples import shuttle, split_train

LOADS = (Symbol.EXPORT, Symbol.IMPORT, Symbol.EMPTY)


@pytest.fixture
def ink(qapp):
    return Ink(QFont(), QColor("white"), QColor("black"))


def contrast(one, other):
    """As the Web Content Accessibility Guidelines define it: it is what is left in greyscale."""

    def luminance(colour):
        linear = (c / 12.92 if c < 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in colour.getRgbF()[:3])
        return sum(weight * c for weight, c in zip((0.2126, 0.7152, 0.0722), linear, strict=True)) + 0.05

    return max(luminance(one), luminance(other)) / min(luminance(one), luminance(other))


@pytest.mark.parametrize(("paper", "text"), [("white", "black"), ("#1e1e1e", "#eeeeee")])
def test_loads_differ_in_greyscale_and_all_text_is_legible(qapp, paper, text):
    ink = Ink(QFont(), QColor(paper), QColor(text))
    assert min(contrast(ink.fill(one), ink.fill(other)) for one, other in combinations(LOADS, 2)) > 1.9
    assert min(contrast(ink.fill(load), ink.text_on(load)) for load in LOADS) > 4.5
    assert min(contrast(colour, ink.paper) for colour in (ink.quiet, ink.alarm, ink.accent)) > 4.5


@pytest.mark.parametrize("width", [300, 800, 6000])
@pytest.mark.parametrize("chart_of", [occupancy_chart, duty_chart])
@pytest.mark.parametrize("sample", [split_train, shuttle])
def test_labels_neither_overlap_nor_leave_the_chart(ink, sample, chart_of, width):
    replay = sample()
    chart = chart_of(replay)
    edges = row_edges(chart, ink)
    frame = Frame(chart, ink, edges, QRectF(0, 0, width, edges[-1]), 0, replay.length)
    boxes = [label.box for lane, row in frame.rows() for label in place_labels(frame, lane, row)]
    assert boxes or width < 6000
    assert all(map(frame.box.contains, boxes))
    assert not any(one.intersects(other) for one, other in combinations(boxes, 2))


def test_wrapping_loses_nothing_and_keeps_to_the_width(ink):
    text, width = "Marittima Nuova " + "W" * 30, ink.plain.width("Marittima Nuova")
    lines = ink.plain.wrap(text, width)
    assert lines[0] == "Marittima Nuova"
    assert "".join(lines[1:]) == "W" * 30
    assert max(map(ink.plain.width, lines)) <= width + 0.5
