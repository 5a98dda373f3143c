"""A report's tables, for the terminal, the pages and Excel alike."""

from collections.abc import Iterator
from datetime import datetime

from app.performance.history import State
from app.performance.period import ReportPeriod, Stage
from app.performance.report import WorkReport
from app.performance.totals import HOUR, Totals, in_order
from app.reports.sheets import Value
from app.studies.findings.shapes import ResultTable
from app.wording.quantities import day_text
from app.wording.terms import direction_text, load_text, part_text, spot_text
from solver.clock import Clock
from solver.text import tr
from solver.timetable import Direction
from solver.train_numbers import bare


def state_text(state: State) -> str:
    return {
        State.CONFIRMED: tr("confirmed"),
        State.INFERRED: tr("inferred"),
        State.PLANNED: tr("planned only"),
        State.MISSED: tr("missed"),
        State.CANCELLED: tr("cancelled"),
    }[state]


def kind_text(totals: Totals) -> str:
    return state_text(State.CONFIRMED if totals.confirmed else State.PLANNED)


def trains_text(direction: Direction) -> str:
    return tr("Arrivals") if direction is Direction.ARRIVAL else tr("Departures")


def name_text(name: str | None) -> str:
    return name or tr("Not recorded")


def cause_text(cause: str | None) -> str:
    return cause or tr("No cause given")


def sums(report: WorkReport) -> list[ResultTable]:
    tables = [_companies(report), _punctuality(report), _causes(report), _dwell(report), _locomotives(report)]
    return [table for table in tables if table.rows]


def _companies(report: WorkReport) -> ResultTable:
    rows: list[list[Value]] = []
    for totals in report.both:
        named = [(name_text(name), totals.companies[name]) for name in in_order(totals.companies)]
        for name, each in named + [(tr("All companies"), totals.handling)] * (len(named) > 1):
            rows.append(
                [name, kind_text(totals), each.moves, each.wagons_moved, each.wagons_in, each.wagons_out]
            )
    headings = [
        tr("Company"),
        tr("Status"),
        tr("Moves"),
        tr("Wagons moved"),
        tr("Wagons in"),
        tr("Wagons out"),
    ]
    return ResultTable(tr("Companies"), headings, rows)


def _punctuality(report: WorkReport) -> ResultTable:
    rows: list[list[Value]] = []
    for totals in report.both:
        for direction, each in totals.punctuality.items():
            if each.trains or each.cancelled or each.extra:
                share = None if each.on_time_share is None else round(100 * each.on_time_share)
                counts = [
                    each.trains,
                    each.early,
                    each.on_time,
                    each.late,
                    each.missed,
                    share,
                    each.cancelled,
                ]
                rows.append([trains_text(direction), kind_text(totals), *counts, each.extra or None])
    headings = [tr("Direction"), tr("Status"), tr("Trains"), tr("Early trains"), tr("Trains on time")]
    headings += [tr("Late trains"), tr("Missed trains"), tr("On time (%)"), tr("Cancelled trains")]
    return ResultTable(tr("Punctuality"), [*headings, tr("Extra trains")], rows)


def _causes(report: WorkReport) -> ResultTable:
    rows: list[list[Value]] = []
    for totals in report.both:
        for cause in sorted(in_order(totals.causes), key=lambda cause: -totals.causes[cause].train_minutes):
            each = totals.causes[cause]
            minutes = [each.arrival_minutes, each.departure_minutes, each.work_minutes]
            rows.append([cause_text(cause), kind_text(totals), each.late_trains, *minutes, each.cancelled])
    headings = [tr("Cause"), tr("Status"), tr("Late trains"), tr("Arrivals (min)"), tr("Departures (min)")]
    headings += [tr("Moves and cranes (min)"), tr("Cancelled trains")]
    return ResultTable(tr("Delays by cause"), headings, rows)


def _stage_text(stage: Stage) -> str:
    return {
        Stage.IN_PORT: tr("Arrival to departure"),
        Stage.INBOUND: tr("Arrival to end of unloading"),
        Stage.OUTBOUND: tr("Start of loading to departure"),
    }[stage]


def _dwell(report: WorkReport) -> ResultTable:
    rows: list[list[Value]] = [
        [_stage_text(stage), kind_text(totals), d.trains, d.mean / 60, d.median / 60, d.longest / 60]
        for totals in report.both
        for stage, d in totals.dwell.items()
    ]
    headings = [tr("Dwell"), tr("Status"), tr("Trains"), tr("Mean (h)"), tr("Median (h)"), tr("Longest (h)")]
    return ResultTable(tr("Dwell"), headings, rows, decimals={3, 4, 5})


def _locomotives(report: WorkReport) -> ResultTable:
    rows: list[list[Value]] = []
    for totals in report.both:
        for name in in_order(totals.locomotives):
            each = totals.locomotives[name]
            rows.append(
                [name_text(name), kind_text(totals), each.hauling, each.coupling, each.light, each.total]
            )
    for name, time in sorted(report.period.duty_times().items()):
        rows.append([name, tr("with a crew"), None, None, None, time / HOUR])
    headings = [tr("Locomotive"), tr("Status"), tr("With wagons (h)"), tr("Coupling (h)"), tr("Light (h)")]
    return ResultTable(tr("Locomotive hours"), [*headings, tr("Total (h)")], rows, decimals={2, 3, 4, 5})


def days(report: WorkReport) -> ResultTable:
    rows: list[list[Value]] = [
        [day_text(day), kind_text(totals), d.trains, d.on_time, d.delay_minutes, d.moves, d.wagons_moved]
        for totals in report.both
        for day, d in sorted(totals.days.items())
    ]
    headings = [tr("Day"), tr("Status"), tr("Trains"), tr("Trains on time"), tr("Delay (min)"), tr("Moves")]
    return ResultTable(tr("Day by day"), [*headings, tr("Wagons moved")], rows)


class _TimesTable(ResultTable):
    @property
    def texts(self) -> list[list[str]]:
        """On paper, a train's second time goes without its date: `01:30 Tue`."""
        texts = super().texts
        for row, line in zip(self.rows, texts, strict=True):
            times = [(n, value) for n, value in enumerate(row) if isinstance(value, datetime)]
            for n, time in times[1:]:
                line[n] = Clock(times[0][1], 0).label(time)
        return texts


def trains(period: ReportPeriod) -> ResultTable:
    """A time that was only planned has a column of its own, so that nobody takes it for an actual one."""
    rows: list[list[Value]] = []
    for run in period.runs:
        times = (run.time, None) if run.state is State.CONFIRMED else (None, run.time)
        which: list[Value] = [
            bare(run.name),
            direction_text(run.direction),
            run.booked if run.is_booked else None,
        ]
        rows.append([*which, *times, run.late, state_text(run.state), run.cause])
    headings = [
        tr("Train"),
        tr("Direction"),
        tr("Booked"),
        tr("Actual"),
        tr("Planned for"),
        tr("Delay (min)"),
    ]
    return _TimesTable(tr("Booked and actual times"), [*headings, tr("Status"), tr("Cause")], rows)


def lists(period: ReportPeriod) -> Iterator[ResultTable]:
    """What the sums are made of, line by line."""
    yield _moves(period)
    dwells: list[list[Value]] = [
        [
            bare(dwell.run.name),
            dwell.run.booked,
            _stage_text(dwell.stage),
            dwell.minutes,
            state_text(State.CONFIRMED if dwell.confirmed else State.PLANNED),
        ]
        for dwell in period.dwells
    ]
    headings = [tr("Train"), tr("Booked"), tr("Dwell"), tr("Minutes"), tr("Status")]
    yield ResultTable(tr("Dwell by train"), headings, dwells)
    plans: list[list[Value]] = [
        [s.name, max(s.start, period.start), min(s.end, period.end)] for s in period.shifts
    ]
    yield ResultTable(tr("Plans counted"), [tr("Plan"), tr("From"), tr("Until")], plans)


def _moves(period: ReportPeriod) -> ResultTable:
    """A row for each company of a move, so that a filter gives a company's bill."""
    rows: list[list[Value]] = []
    for haul in period.hauls:
        first, last, wagons = haul.first, haul.last, period.by_company(haul.first.cars, haul.shift)
        what = [bare(first.train or ""), part_text(first.part), load_text(first.flow)]
        way = [spot_text(first.origin), spot_text(last.destination), first.locomotive]
        numbers = ", ".join(str(move.id) for move in haul.moves if move.id) or None
        for company in in_order(wagons):
            whose: list[Value] = [name_text(company), state_text(haul.state), wagons[company]]
            rows.append([first.start, last.end, *whose, *what, *way, numbers, last.cause])
    headings = [
        tr("Start"),
        tr("End"),
        tr("Company"),
        tr("Status"),
        tr("Wagons moved"),
        tr("Train"),
        tr("Part"),
    ]
    headings += [tr("Load"), tr("From"), tr("To"), tr("Locomotive"), tr("Move numbers"), tr("Cause")]
    return ResultTable(tr("Moves"), headings, rows)
