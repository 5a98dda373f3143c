"""A report in sentences and plots."""

from collections.abc import Callable, Iterable, Iterator
from datetime import timedelta
from functools import partial
from typing import TypeVar

from app.performance import tables
from app.performance.report import WorkReport
from app.performance.totals import ON_TIME_MINUTES, Totals, in_order
from app.reports.periods import span_text
from app.studies.findings.shapes import Bar, Bars, Findings, value_text
from app.wording.quantities import day_text
from solver.text import tr
from solver.timetable import Direction

_Key = TypeVar("_Key")
_MOST_BARS = 35
"""What a page holds. The tables have the rest."""


def findings_of(report: WorkReport) -> Findings:
    period = report.period
    by_day = period.end - period.start > timedelta(hours=25)
    listed = [*tables.sums(report), *[tables.days(report)] * by_day, tables.trains(period)]
    plots = [plot for plot in _plots(report, by_day) if any(bar.length or bar.rest for bar in plot.bars)]
    return Findings(tr("Work done and punctuality"), list(_answers(report)), plots, listed, report.cautions)


def _answers(report: WorkReport) -> Iterator[str]:
    yield tr("Period: {hours}").format(hours=span_text(report.period.start, report.period.end))
    for totals in report.both:
        arrivals, departures = (totals.punctuality[direction] for direction in Direction)
        if arrivals.trains or departures.trains or totals.handling.moves:
            text = tr(
                "{kind}: moves {moves}, wagons moved {wagons}, arrivals on time {arrived} of {arrivals}, "
                "departures on time {left} of {departures}."
            )
            yield text.format(
                kind=tables.kind_text(totals).capitalize(),
                moves=value_text(totals.handling.moves),
                wagons=value_text(totals.handling.wagons_moved),
                arrived=arrivals.on_time,
                arrivals=arrivals.trains,
                left=departures.on_time,
                departures=departures.trains,
            )


def _plots(report: WorkReport, by_day: bool) -> Iterator[Bars]:
    def plot(
        title: str,
        keys: Iterable[_Key],
        label: Callable[[_Key], str],
        amount: Callable[[Totals, _Key], float],
        decimals: bool = False,
    ) -> Bars:
        bars = []
        for key in list(keys)[:_MOST_BARS]:
            done, rest = (amount(totals, key) for totals in report.both)
            text = value_text(done, decimals) + (f" + {value_text(rest, decimals)}" if rest else "")
            bars.append(Bar(label(key), done, text, rest))
        return Bars(
            title, bars, legend=(tables.kind_text(report.confirmed), tables.kind_text(report.planned))
        )

    both = report.both
    yield plot(
        tr("Moves for each company"),
        in_order(name for totals in both for name in totals.companies),
        tables.name_text,
        lambda totals, name: totals.companies[name].moves if name in totals.companies else 0,
    )
    classes = {"early": tr("Early trains"), "on_time": tr("Trains on time"), "late": tr("Late trains")}
    classes |= {"missed": tr("Missed trains"), "cancelled": tr("Cancelled trains")}

    def count(direction: Direction, totals: Totals, name: str) -> int:
        return int(getattr(totals.punctuality[direction], name))

    for direction in Direction:
        yield plot(tables.trains_text(direction), classes, classes.__getitem__, partial(count, direction))

    def minutes(totals: Totals, cause: str | None) -> int:
        return totals.causes[cause].train_minutes if cause in totals.causes else 0

    causes = {c: sum(minutes(t, c) for t in both) for c in in_order(c for t in both for c in t.causes)}
    worst_first = sorted(filter(causes.get, causes), key=lambda cause: -causes[cause])
    yield plot(tr("Minutes that trains were late, by cause"), worst_first, tables.cause_text, minutes)
    yield plot(
        tr("Locomotive hours"),
        in_order(name for totals in both for name in totals.locomotives),
        tables.name_text,
        lambda totals, name: totals.locomotives[name].total if name in totals.locomotives else 0,
        decimals=True,
    )
    days = sorted({day for totals in both for day in totals.days})
    if by_day and len(days) <= _MOST_BARS:
        yield plot(
            tr("Moves on each day"), days, day_text, lambda t, d: t.days[d].moves if d in t.days else 0
        )


def method() -> list[str]:
    return [
        tr(
            "Confirmed means that the log says it happened. Everything else is totalled as planned only, "
            "even if its time has passed or it can be inferred from a later fact."
        ),
        tr(
            "A train is on time within {minutes} minutes of its booked time, either way. "
            "A missed train counts as not on time, and cancelled and extra trains are left out of the share."
        ).format(minutes=ON_TIME_MINUTES),
        tr(
            "A through run, in which one locomotive takes the same wagons on without a stop, is one move. "
            "A half that is moved alone is a move too. Light runs are not moves. "
            "A wagon counts in each of its moves, and a move with the wagons of two companies "
            "counts for both."
        ),
        tr(
            "Work belongs to the period in which it began, and a train to the one in which it was booked. "
            "Of several plans for the same hours, the latest counts."
        ),
    ]
