"""A diagram as bands: one, or several if it has more rows than a page holds."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from app.diagrams.drawing.body import paint_body
from app.diagrams.drawing.legend import legend_height, paint_legend
from app.diagrams.drawing.margins import RowHeaders, axis_height, paint_axis
from app.diagrams.drawing.viewport import Viewport, row_edges
from app.diagrams.time_axis import TimeAxis
from app.reports.blocks import Figure
from app.reports.paper.style import Band, Style


def figure_bands(figure: Figure, axis: TimeAxis, style: Style, tallest: float) -> Iterator[Band]:
    chart, theme = figure.chart, style.diagram
    names = RowHeaders(chart, theme)
    legend = chart.legend(shifts=any(figure.start < minute < figure.end for minute in axis.shift_changes))
    above = 1.3 * style.text.line + axis_height(theme)
    below = 0.5 * theme.line + legend_height(legend, theme, style.width)
    room = tallest - above - below
    # Two to a page if they fit, and else as tall as does it good.
    half = tallest / 2 - above - below - theme.line
    shares_page = not figure.alone and row_edges(chart, theme)[-1] <= half
    edges = row_edges(chart, theme, 0 if figure.compact else half if shares_page else 0.9 * room)

    def paint(top: float, bottom: float, painter: QPainter) -> None:
        style.text.bold.write(painter, QRectF(0, 0, style.width, style.text.line), figure.caption, theme.text)
        box = QRectF(names.width, above, style.width - names.width, bottom - top)
        viewport = Viewport(chart, theme, edges, box, figure.start, figure.end, top)
        paint_body(painter, viewport, axis)
        paint_axis(painter, viewport, axis)
        names.paint(painter, viewport)
        paint_legend(painter, legend, theme, QPointF(0, box.bottom() + 0.5 * theme.line), style.width)

    cuts = [0.0]
    for top, bottom in pairwise(edges):
        if bottom - cuts[-1] > room:
            cuts.append(top)
    for top, bottom in pairwise([*cuts, edges[-1]]):
        yield Band(above + bottom - top + below, partial(paint, top, bottom), space_before=theme.line)
