from itertools import combinations

import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QFont

from app.diagrams.drawing.labels import place_labels
from app.diagrams.drawing.theme import DiagramTheme
from app.diagrams.drawing.viewport import Viewport, row_edges
from app.diagrams.duties import duty_chart
from app.diagrams.occupancy import occupancy_chart
from app.diagrams.shapes import Symbol
from tests.diagrams.samples import shuttle, split_train

LOADS = (Symbol.EXPORT, Symbol.IMPORT, Symbol.EMPTY)


@pytest.fixture
def theme(qapp):
    return DiagramTheme(QFont(), QColor("white"), QColor("black"))


def contrast(one, other):
    """As the Web Content Accessibility Guidelines define it: it is what is left in greyscale."""

    def luminance(colour):
        linear = (c / 12.92 if c < 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in colour.getRgbF()[:3])
        return sum(weight * c for weight, c in zip((0.2126, 0.7152, 0.0722), linear, strict=True)) + 0.05

    return max(luminance(one), luminance(other)) / min(luminance(one), luminance(other))


@pytest.mark.parametrize(("paper", "text"), [("white", "black"), ("#1e1e1e", "#eeeeee")])
def test_loads_differ_in_greyscale_and_all_text_is_legible(qapp, paper, text):
    theme = DiagramTheme(QFont(), QColor(paper), QColor(text))
    assert min(contrast(theme.fill(one), theme.fill(other)) for one, other in combinations(LOADS, 2)) > 1.9
    assert min(contrast(theme.fill(load), theme.text_on(load)) for load in LOADS) > 4.5
    assert min(contrast(colour, theme.paper) for colour in (theme.quiet, theme.alarm, theme.accent)) > 4.5


@pytest.mark.parametrize("width", [300, 800, 6000])
@pytest.mark.parametrize("chart_of", [occupancy_chart, duty_chart])
@pytest.mark.parametrize("sample", [split_train, shuttle])
def test_labels_neither_overlap_nor_leave_the_chart(theme, sample, chart_of, width):
    replay = sample()
    chart = chart_of(replay)
    edges = row_edges(chart, theme)
    viewport = Viewport(chart, theme, edges, QRectF(0, 0, width, edges[-1]), 0, replay.length)
    boxes = [label.box for lane, row in viewport.rows() for label in place_labels(viewport, lane, row)]
    assert boxes or width < 6000
    assert all(map(viewport.box.contains, boxes))
    assert not any(one.intersects(other) for one, other in combinations(boxes, 2))


def test_wrapping_loses_nothing_and_keeps_to_the_width(theme):
    text, width = "Marittima Nuova " + "W" * 30, theme.plain.width("Marittima Nuova")
    lines = theme.plain.wrap(text, width)
    assert lines[0] == "Marittima Nuova"
    assert "".join(lines[1:]) == "W" * 30
    assert max(map(theme.plain.width, lines)) <= width + 0.5
