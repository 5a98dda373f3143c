"""Puts changes, pins and the line of now on a chart of tracks or of duties."""

from dataclasses import replace

from app.diagrams.replay import Replay
from app.diagrams.shapes import Arrow, Chart, Lane, Mark, Overlay, Subject
from solver.check import Stay
from solver.plan import Break, CraneJob, LightRun, Move, PlanEntry, Spot, TrainCall
from solver.timetable import Part


def with_overlays(chart: Chart, replay: Replay) -> Chart:
    placed = (place_overlay(chart, replay, overlay) for overlay in replay.overlays)
    now = replay.minute(replay.now) if replay.now else None
    return replace(
        chart, overlays=[arrow for arrow in placed if arrow], now=now, look_ahead=replay.look_ahead
    )


def spots_of(item: Stay | PlanEntry) -> tuple[Spot, ...]:
    if isinstance(item, Move):
        return item.origin, item.destination
    return () if isinstance(item, LightRun | Break) or item.track is None else (Spot(item.place, item.track),)


def place_overlay(chart: Chart, replay: Replay, overlay: Overlay) -> Arrow | None:
    """None if the chart has no row for it."""
    item = overlay.item
    start, end = (item.time, item.time) if isinstance(item, TrainCall) else (item.start, item.end)
    lanes = [(number, row) for number, row in enumerate(chart.rows) if isinstance(row, Lane)]
    rows = [number for spot in spots_of(item) for number, lane in lanes if lane.spot == spot]
    rows = rows or [number for number, lane in lanes if lane.spot is None and lane.name == _worker(item)]
    if not rows or start is None or end is None:
        return None
    part = Part.WHOLE if isinstance(item, TrainCall | LightRun | Break) else item.part
    subject = Subject(None if isinstance(item, LightRun | Break) else item.train, part=part)
    span = replay.minute(start), replay.minute(end)
    mark = Mark(overlay.symbol, *span, overlay.tip, subject=subject, item=overlay.about)
    return Arrow(mark, rows[0], rows[-1], isinstance(item, CraneJob))


def _worker(item: Stay | PlanEntry) -> str | None:
    if isinstance(item, Move | LightRun | Break):
        return item.locomotive
    return item.place if isinstance(item, CraneJob) else None
