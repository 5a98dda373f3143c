"""Replays a flow plan: records every car that comes or goes, then checks the rules on that inventory."""

from solver.check.findings import Findings
from solver.check.flow.cost import add_costs
from solver.check.flow.inventory import Inventory
from solver.check.flow.limits import check_limits
from solver.check.flow.timetable import record_timetable
from solver.check.flow.work import record_work
from solver.plan import Plan
from solver.scenario import Scenario


def replay_flow(scenario: Scenario, plan: Plan, findings: Findings) -> None:
    inventory = Inventory(scenario.clock.steps)
    record_timetable(scenario, plan, inventory, findings)
    work = record_work(scenario, plan, inventory, findings)
    findings.stock = inventory.stock_levels(findings)
    check_limits(scenario, work, findings)
    add_costs(scenario, work, findings)
