"""A train's risk as a cell of a table."""

from app.gui.lists.rows import Cell
from app.wording.risk import AT_RISK, Label, chain_lines, share_text, tolerance_text
from solver.stress.risk import ArrivalRisk, DepartureRisk, Risk
from solver.text import tr


def risk_cells(risk: Risk | None, label: Label) -> dict[str, Cell]:
    """By train. Sorted by them, the departures most at risk come first."""
    cells = {each.train: _arrival_cell(each) for each in (risk.arrivals if risk else ())}
    return cells | {each.train: _departure_cell(each, label) for each in (risk.departures if risk else ())}


def _departure_cell(departure: DepartureRisk, label: Label) -> Cell:
    chain = list(chain_lines(departure, label))
    tip = "\n".join([tr("What most often delays it, in order:"), *chain]) if chain else ""
    text = tr("{share} on time").format(share=share_text(departure.on_time))
    return Cell(text, departure.on_time, tip, alarm=round(departure.on_time, 2) < AT_RISK)


def _arrival_cell(arrival: ArrivalRisk) -> Cell:
    tip = (
        tr("Any later, and {train} leaves late.").format(train=arrival.departure) if arrival.departure else ""
    )
    return Cell(tolerance_text(arrival), 1e6 if arrival.minutes is None else 2 + arrival.minutes, tip)
