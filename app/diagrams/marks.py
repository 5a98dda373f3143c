"""Each thing that happens in a plan as a mark, with its label and its tooltip."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from app.diagrams.replay import Occupancy, Replay
from app.diagrams.shapes import Mark, Subject, Symbol
from app.wording.delays import lateness_text
from app.wording.punctuality import times_text
from app.wording.quantities import cars_text, count_text, duration_text, metres_text
from app.wording.terms import load_text, part_text, record_text, short_number, spot_text
from app.work.orders import CraneOrder
from app.work.whole_jobs import as_one_job
from solver.check import Stay
from solver.network import Cars
from solver.plan import CraneJob, Job, LightRun, Move, PlanEntry, TrainCall
from solver.text import tr
from solver.timetable import Direction, Load, Part


def occupancy_mark(replay: Replay, run: Sequence[Occupancy]) -> Mark:
    """`run` is one holding, or in a flow plan several that follow each other as cars come and go."""
    most = max(run, key=lambda occupancy: occupancy.cars)
    cars, count = cars_text(most.cars), count_text(most.cars)
    if any(abs(occupancy.cars - most.cars) > 1e-6 for occupancy in run):
        cars, count = tr("up to {cars}").format(cars=cars), f"≤{count}"
    if most.train:
        labels = _names(most.train, most.part)
        if most.load is Load.EMPTY and (onward := _onward(replay, most.train)):
            labels = (f"{labels[0]} → {short_number(onward)}", *labels)
    elif most.parked:
        labels = (tr("{cars} parked").format(cars=cars), tr("parked"))
    else:
        labels = (cars, count)
    size = _size(most.load, cars, most.metres)
    fate = _fate(replay, most.train) if most.train and most.load is Load.EMPTY else ""
    lines = (_title(replay, most.train, most.part), size, fate, spot_text(most.spot))
    return timed_mark(
        replay,
        Symbol.of(most.load),
        run[0].start,
        run[-1].end,
        lines,
        labels,
        Subject(most.train, part=most.part),
        most.stay,
    )


def move_mark(replay: Replay, index: int, symbol: Symbol | None = None) -> Mark:
    return _move_mark(replay, replay.plan.moves[index], index, symbol)


def under_way_marks(replay: Replay, locomotive: str) -> list[Mark]:
    """Of the run that it began in the shift before."""
    return [
        _move_mark(replay, run, None) if isinstance(run, Move) else light_run_mark(replay, run)
        for run in replay.scenario.state.under_way
        if not isinstance(run, CraneJob) and run.locomotive == locomotive
    ]


def _move_mark(replay: Replay, move: Move, index: int | None, symbol: Symbol | None = None) -> Mark:
    lines = (
        tr("Under way from the shift before")
        if index is None
        else tr("Move {number}").format(number=move.id or index + 1),
        _title(replay, move.train, move.part),
        _size_of(replay, move.flow, move.cars),
        tr("From {origin}").format(origin=spot_text(move.origin)),
        tr("To {destination}").format(destination=spot_text(move.destination)),
        tr("Locomotive {name}").format(name=move.locomotive) if move.locomotive else "",
    )
    count = sum(move.cars.values())
    labels = _names(move.train, move.part) if move.train else (cars_text(count), count_text(count))
    span = replay.minute(move.start), replay.minute(move.end)
    subject = Subject(move.train, index, move.part)
    return timed_mark(replay, symbol or Symbol.of(move.flow), *span, lines, labels, subject, move)


def coupling_mark(replay: Replay, index: int) -> Mark:
    move = replay.plan.moves[index]
    text = tr("{locomotive} couples for move {number}").format(
        locomotive=move.locomotive, number=move.id or index + 1
    )
    lines = text, _title(replay, move.train, move.part), spot_text(move.origin)
    subject = Subject(move.train, index, move.part)
    return timed_mark(replay, Symbol.COUPLING, *replay.couplings[index], lines, subject=subject)


def light_run_mark(replay: Replay, run: LightRun) -> Mark:
    text = tr("{locomotive} runs light from {origin} to {destination}")
    line = text.format(locomotive=run.locomotive, origin=run.origin, destination=run.destination)
    if run.origin == run.destination:
        line = tr("{name} stands at {place}").format(name=run.locomotive, place=run.origin)
    span = replay.minute(run.start), replay.minute(run.end)
    return timed_mark(replay, Symbol.LIGHT_RUN, *span, [line], item=run if run.recorded else None)


def job_load(job: CraneJob) -> Load:
    return Load.EXPORT if job.job is Job.UNLOAD else Load.IMPORT


def job_mark(replay: Replay, order: CraneOrder, symbol: Symbol) -> Mark:
    job = as_one_job(order)
    text = (
        tr("Unloading at {place}, track {track}")
        if job.job is Job.UNLOAD
        else tr("Loading at {place}, track {track}")
    )
    what = text.format(place=job.place, track=job.track)
    gangs = tr("{count} gangs").format(count=order.gangs) if order.gangs > 1 else ""
    lines = (_title(replay, job.train, order.part), _size_of(replay, job_load(job), job.cars), what, gangs)
    span = replay.minute(job.start), replay.minute(job.end)
    labels = _names(job.train, order.part) if job.train else ()
    return timed_mark(replay, symbol, *span, lines, labels, Subject(job.train, part=job.part), job)


def closure_marks(
    replay: Replay,
    spans: Iterable[tuple[float, float]],
    what: str,
    label: str,
    symbol: Symbol = Symbol.CLOSED,
) -> list[Mark]:
    """Spans that touch make one mark."""
    merged: list[tuple[float, float]] = []
    for start, end in sorted(spans):
        if merged and start <= merged[-1][1]:
            merged[-1] = merged[-1][0], max(end, merged[-1][1])
        else:
            merged.append((start, end))
    return [timed_mark(replay, symbol, start, end, [what], (label,)) for start, end in merged]


def call_flag(replay: Replay, call: TrainCall) -> Mark:
    arrival = call.direction is Direction.ARRIVAL
    train, status = replay.scenario.train[call.train], lateness_text(call)
    text = tr("Arrival of {train} at {place}") if arrival else tr("Departure of {train} from {place}")
    times = f"{times_text(train, call, replay.clock.label)}: {status}"
    tip = "\n".join(filter(None, (text.format(train=call.train, place=call.place), times, call.cause)))
    symbol = Symbol.MISSED if call.time is None else Symbol.ARRIVAL if arrival else Symbol.DEPARTURE
    (name,) = _names(call.train)
    labels: tuple[str, ...] = (name,)
    if call.time is None:
        labels = (f"{name}: {status}", name)
    elif call.late:
        labels = (
            f"{name}: {status}",
            f"{name} {'+' if call.late > 0 else '−'}{duration_text(abs(call.late))}",
            name,
        )
    at = min(max(0.0, replay.minute(call.time or train.time)), replay.length)
    alarm = call.late > 0 or call.time is None
    return Mark(symbol, at, at, tip, labels, Subject(call.train), alarm=alarm, item=call)


def track_flag(replay: Replay, call: TrainCall) -> Mark:
    flag, clock = call_flag(replay, call), replay.clock
    if call.time is None or call.recorded:
        return flag
    # In a flow plan an arrival's cars count from the step after.
    arrival = call.direction is Direction.ARRIVAL
    step = clock.ceil(call.time) + replay.counts_cars if arrival else clock.floor(call.time)
    return replace(flag, stem=step * clock.step_minutes)


def lateness_lines(replay: Replay, call: TrainCall) -> Iterator[Mark]:
    if call.time is not None and call.late > 0:
        flag = call_flag(replay, call)
        yield Mark(Symbol.LATE, max(0.0, flag.start - call.late), flag.start, flag.tip, subject=flag.subject)


def checks_lines(replay: Replay, call: TrainCall) -> Iterator[Mark]:
    if not call.actual and (checks := replay.checks(call)) and checks[1] > 0:
        line = tr("Checks of train {train} before it leaves").format(train=call.train)
        yield timed_mark(
            replay, Symbol.CHECKS, max(0, checks[0]), checks[1], [line], subject=Subject(call.train)
        )


def late_cargo_lines(replay: Replay) -> Iterator[tuple[CraneJob, Mark]]:
    """From a train's Due or Slot until to the end of its last crane job, with that job."""
    jobs = sorted(replay.plan.crane_jobs, key=lambda job: job.end)
    for number, last in {job.train: job for job in jobs if job.train}.items():
        train, unloads = replay.scenario.train[number], last.job is Job.UNLOAD
        due = train.unload_by if unloads else train.slot_until
        if due is not None and last.end > due:
            start, end = replay.minute(due), replay.minute(last.end)
            text = (
                tr("The cargo of train {train} is unloaded {duration} late")
                if unloads
                else tr("The loading of train {train} ends {duration} after its slot")
            )
            line = text.format(train=number, duration=duration_text(round(end - start)))
            yield last, timed_mark(replay, Symbol.LATE, max(0.0, start), end, [line], subject=Subject(number))


_NOTHING = Subject()


def timed_mark(
    replay: Replay,
    symbol: Symbol,
    start: float,
    end: float,
    lines: Sequence[str],
    labels: tuple[str, ...] = (),
    subject: Subject = _NOTHING,
    item: Stay | PlanEntry | None = None,
) -> Mark:
    """Its tip is `lines`, and then its times."""
    times = tr("{start} to {end}").format(start=replay.label(start), end=replay.label(end))
    logged = () if item is None or isinstance(item, Stay) else _logged(replay, item)
    return Mark(
        symbol, start, end, "\n".join(filter(None, (*lines, times, *logged))), labels, subject, item=item
    )


def _logged(replay: Replay, entry: PlanEntry) -> Iterator[str]:
    yield ", ".join(filter(None, (record_text(entry).capitalize(), entry.cause)))
    if (was := entry.planned) and not isinstance(was, TrainCall):
        start, end = map(replay.clock.label, (was.start, was.end))
        yield tr("Planned: {start} to {end}").format(start=start, end=end)


def _names(train: str, part: Part = Part.WHOLE) -> tuple[str, ...]:
    short = short_number(train)
    return (short,) if part is Part.WHOLE else (f"{short} · {part_text(part)}", short)


def _onward(replay: Replay, train: str) -> str | None:
    """The departure that takes the cars of an arrival or a free set."""
    departure = replay.rakes[train].departure
    return departure.number if departure and departure.number != train else None


def _fate(replay: Replay, train: str) -> str:
    if onward := _onward(replay, train):
        return tr("The wagons are for train {train}").format(train=onward)
    return "" if replay.rakes[train].departure else tr("No departure of this plan takes the wagons")


def _title(replay: Replay, train: str | None, part: Part) -> str:
    if train is None:
        return ""
    if replay.scenario.train[train].free_set:
        text = tr("Free set {train}") if part is Part.WHOLE else tr("Free set {train}, {part}")
    else:
        text = tr("Train {train}") if part is Part.WHOLE else tr("Train {train}, {part}")
    return text.format(train=train, part=part_text(part))


def _size(load: Load, cars: str, metres: float) -> str:
    return f"{cars}, {metres_text(metres)}, {load_text(load)}"


def _size_of(replay: Replay, load: Load, cars: Cars) -> str:
    return _size(load, cars_text(sum(cars.values())), replay.network.metres(cars))
