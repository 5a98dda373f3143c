"""What a flow plan costs."""

from collections.abc import Mapping

from solver.check.findings import Findings
from solver.check.flow.work import Work
from solver.check.report import Term
from solver.scenario import YARD, Charge, Scenario
from solver.timetable import Load, Part


def add_costs(scenario: Scenario, work: Work, findings: Findings) -> None:
    network, settings = scenario.network, scenario.settings
    for (flow, place, track, name), levels in findings.stock.items():
        if flow is Load.EMPTY:
            continue
        term, usual = Term.WAITING_CARGO, settings.yard_cost
        if track is not None:
            term, usual = Term.STANDING, network.place[place].cost
        company = network.car_type[name].company
        facts = {"flow": flow, "place": YARD if track is None else place, "track": track, "company": company}
        weight = _weight(scenario, Charge.STANDING, usual, facts, {name})
        findings.costs[term] += weight * sum(levels[1:])
    for moves in work.moves.values():
        for move in moves:
            what, usual = Charge.GROUP_MOVE, settings.group_move_cost
            if move.part is Part.WHOLE:
                what, usual = Charge.TRAIN_MOVE, settings.train_move_cost
            company = network.car_type[next(iter(move.cars))].company
            facts = {
                "flow": move.flow,
                "place": move.origin.place,
                "track": move.origin.track,
                "to_place": move.destination.place,
                "to_track": move.destination.track,
                "company": company,
            }
            # A move is priced by company, so a type stands for its company.
            types = {kind.name for kind in network.car_types if kind.company == company}
            findings.costs[Term.MOVES] += _weight(scenario, what, usual, facts, types)


def _weight(
    scenario: Scenario, what: Charge, usual: float, facts: Mapping[str, str | None], types: set[str]
) -> float:
    """The last row of the Costs sheet that agrees with all the `facts` that it speaks of, and with a type."""
    for row in reversed(scenario.weights):
        agrees = all(getattr(row, key) in (None, fact) for key, fact in facts.items())
        if row.what is what and agrees and row.car_type in (None, *types):
            return row.cost
    return usual
