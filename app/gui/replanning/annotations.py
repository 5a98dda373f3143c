"""What the timeline and the move list add to a plan: changes, pins, what was not done, and risks."""

from collections.abc import Iterator

from app.diagrams.shapes import Overlay, Symbol
from app.gui.replanning.pins.preview import as_pinned, item_of
from app.gui.state.document import Document
from app.gui.state.steering import Steering
from app.wording.risk import fragile_text
from solver.replan import Difference, pin_text
from solver.stress.risk import Risk
from solver.text import tr


def overlays_of(document: Document, steering: Steering) -> Iterator[Overlay]:
    if (planned := document.planned) is None:
        return
    label = planned.scenario.clock.label
    for change in planned.changes:
        if change.old and change.differences != (Difference.LOCOMOTIVE,):
            yield Overlay(Symbol.FORMER, change.old)
        if change.new:
            yield Overlay(
                Symbol.CHANGED, change.new, tr("Changed: {how}").format(how=change.detail(label)), change.new
            )
    if steering.planned is None:
        return
    status = steering.status
    for pin in document.decisions.pins:
        if pin.time >= planned.scenario.clock.end or (item := item_of(planned, pin)) is None:
            continue
        tip = tr("Pinned: {pin}").format(pin=pin_text(pin, label))
        if pin in status.waiting:
            yield Overlay(
                Symbol.CLASH if status.violations else Symbol.WANTED, as_pinned(item, pin), tip, item
            )
        elif any(pin == each.pin for each in status.broken):
            yield Overlay(Symbol.CLASH, as_pinned(item, pin), tip, item)
        else:
            yield Overlay(Symbol.PINNED, item, tip, item)
    yield from (
        Overlay(Symbol.NOT_DONE, entry, tr("Not done"), entry) for entry in document.decisions.not_done
    )


def fragile_links(document: Document, risk: Risk | None) -> Iterator[Overlay]:
    for link in risk.fragile if risk else ():
        assert document.planned is not None
        tip = fragile_text(link, document.planned.scenario.clock.label)
        yield Overlay(Symbol.FRAGILE, link.entry, tip, link.entry)
