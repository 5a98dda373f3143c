"""A report as JSON, for other programs. Its words are never translated."""

from typing import Any

from app.performance.period import Haul, ReportPeriod
from app.performance.report import WorkReport
from app.performance.totals import HOUR, ON_TIME_MINUTES, Totals, in_order
from solver.plan_file.entries import cars_value, time_value
from solver.train_numbers import bare

FORMAT = 1
KIND = "manovra report"


def report_content(report: WorkReport) -> dict[str, Any]:
    period = report.period
    return {
        "format": FORMAT,
        "kind": KIND,
        "start": time_value(period.start),
        "end": time_value(period.end),
        "on_time_minutes": ON_TIME_MINUTES,
        "plans": [
            {"file": s.name, "start": time_value(s.start), "end": time_value(s.end)} for s in period.shifts
        ],
        "gaps": [{"start": time_value(start), "end": time_value(end)} for start, end in period.gaps],
        "cautions": report.cautions,
        "confirmed": _totals(report.confirmed),
        "planned": _totals(report.planned),
        "duty_hours": {name: time / HOUR for name, time in sorted(period.duty_times().items())},
        "trains": [
            {
                "train": bare(run.name),
                "direction": run.direction.value,
                "state": run.state.value,
                "booked": time_value(run.booked) if run.is_booked else None,
                "time": run.time and time_value(run.time),
                "late": run.late,
                "cause": run.cause,
                "place": run.place,
                "track": run.track,
                "cars": cars_value(run.cars),
            }
            for run in period.runs
        ],
        "moves": [_move(period, haul) for haul in period.hauls],
    }


def _totals(totals: Totals) -> dict[str, Any]:
    return {
        **{
            f"{direction}s": {"trains": each.trains, **vars(each), "on_time_share": each.on_time_share}
            for direction, each in totals.punctuality.items()
        },
        **vars(totals.handling),
        "companies": [{"company": n, **vars(totals.companies[n])} for n in in_order(totals.companies)],
        "causes": [{"cause": n, **vars(totals.causes[n])} for n in in_order(totals.causes)],
        "dwell_minutes": [{"stage": stage.value, **vars(each)} for stage, each in totals.dwell.items()],
        "locomotive_hours": [
            {"locomotive": n, **vars(totals.locomotives[n]), "total": totals.locomotives[n].total}
            for n in in_order(totals.locomotives)
        ],
        "days": [{"day": day.isoformat(), **vars(totals.days[day])} for day in sorted(totals.days)],
    }


def _move(period: ReportPeriod, haul: Haul) -> dict[str, Any]:
    first, last, wagons = haul.first, haul.last, period.by_company(haul.first.cars, haul.shift)
    return {
        "ids": [move.id for move in haul.moves if move.id],
        "train": bare(first.train or ""),
        "part": first.part.value,
        "flow": first.flow.value,
        "state": haul.state.value,
        "from": dict(vars(first.origin)),
        "to": dict(vars(last.destination)),
        "start": time_value(first.start),
        "end": time_value(last.end),
        "locomotive": first.locomotive,
        "companies": [{"company": name, "wagons": wagons[name]} for name in in_order(wagons)],
    }
