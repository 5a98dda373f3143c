"""The diagrams, cut at shift changes into stretches that a page can hold."""

import math
from collections.abc import Iterator
from itertools import pairwise

from app.diagrams.buffers import buffer_chart
from app.diagrams.duties import duty_chart
from app.diagrams.occupancy import occupancy_chart
from app.diagrams.shapes import Chart
from app.diagrams.time_axis import TimeAxis
from app.reports.blocks import Chapter, Figure
from app.reports.options import Section
from app.reports.periods import span_text
from app.reports.sections.writer import CellWriter


def track_figures(writer: CellWriter) -> Iterator[Chapter]:
    # Across 12 hours a train's number still fits a bar of one hour.
    return _chapter(writer, Section.TRACKS, occupancy_chart(writer.replay), most_hours=12)


def locomotive_figures(writer: CellWriter) -> Iterator[Chapter]:
    return _chapter(writer, Section.LOCOMOTIVES, duty_chart(writer.replay), most_hours=8)


def buffer_figures(writer: CellWriter) -> Iterator[Chapter]:
    return _chapter(writer, Section.BUFFERS, buffer_chart(writer.replay), most_hours=24)


def _chapter(writer: CellWriter, section: Section, chart: Chart, most_hours: int) -> Iterator[Chapter]:
    moment = writer.replay.moment
    cuts = _cuts(writer, most_hours * 60)
    figures = [
        Figure(span_text(moment(start), moment(end)), part, start, end, alone=len(cuts) == 2)
        for start, end in pairwise(cuts)
        if (part := chart.during(start, end)).rows
    ]
    if figures:
        yield Chapter(section.label, figures)


def _cuts(writer: CellWriter, longest: float) -> list[float]:
    first, last = writer.replay.minute(writer.period.start), writer.replay.minute(writer.period.end)
    changes = [minute for minute in TimeAxis(writer.scenario).shift_changes if first < minute < last]
    cuts = [first]
    while last - cuts[-1] > longest:
        within = [minute for minute in changes if cuts[-1] < minute <= cuts[-1] + longest]
        even = (last - cuts[-1]) / math.ceil((last - cuts[-1]) / longest)
        cuts.append(max(within, default=cuts[-1] + 60 * math.ceil(even / 60)))
    return [*cuts, last]
