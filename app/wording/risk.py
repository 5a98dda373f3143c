"""A plan's risks in words."""

from collections.abc import Callable, Collection, Iterator
from datetime import datetime

from app.wording.quantities import duration_text
from solver.plan import PlanEntry
from solver.replan import subject_of, time_of
from solver.stress.deviations import CRANE_FACTOR, ON_TIME_WITHIN, Arrivals, Deviations
from solver.stress.event_graph import Reason
from solver.stress.risk import ArrivalRisk, DepartureRisk, Link, Risk
from solver.text import tr

Label = Callable[[datetime], str]

AT_RISK = 0.8
"""A departure with less chance of being on time is marked."""
_CHAIN_ENDS = 4
_WATCHED, _NEARLY_SURE = 3, 0.97


def share_text(share: float) -> str:
    """An estimate is never said to be certain."""
    return "> 99%" if share > 0.99 else "< 1%" if share < 0.01 else f"{share:.0%}"


def deviations_text(deviations: Deviations) -> str:
    work = tr("Moves and light runs overrun by {move} min on average, and crane jobs by {job} min.")
    work = work.format(move=f"{deviations.overrun:g}", job=f"{CRANE_FACTOR * deviations.overrun:g}")
    if deviations.arrivals is Arrivals.NONE:
        return f"{work} {tr('Every arrival comes on time.')}"
    if deviations.arrivals is Arrivals.TYPICAL:
        text = tr("Arrivals keep time as at a typical port, where 1 in 4 is over 15 min late.")
        return f"{work} {text}"
    text = tr("Arrivals keep time as the {count} in your log did.")
    return f"{work} {text.format(count=len(deviations.arrivals))}"


def assumptions(risk: Risk) -> str:
    if risk.replanned:
        how = tr(
            "These are estimates from simulated days ({runs}), each replanned whenever work was held up."
        )
    else:
        how = tr("These are estimates from simulated days ({runs}), with all work kept in its planned order.")
    on_time = tr("On time means within {minutes} min.").format(minutes=ON_TIME_WITHIN)
    return " ".join([how.format(runs=risk.runs), deviations_text(risk.deviations), on_time])


def overall_text(risk: Risk) -> str:
    if not risk.departures:
        return tr("No departure is still to come.")
    if risk.replanned:
        return tr("With replanning, {share} of departures leave on time.").format(
            share=share_text(risk.on_time)
        )
    return tr("Under delays, {share} of departures leave on time.").format(share=share_text(risk.on_time))


def to_watch(risk: Risk, among: Collection[str] | None = None) -> list[DepartureRisk]:
    """The most at risk first. A train that the plan itself has late is no risk, but a fact."""
    own = (each for each in risk.departures if among is None or each.train in among)
    doubtful = (each for each in own if each.on_time < _NEARLY_SURE and not each.late_anyway)
    return sorted(doubtful, key=lambda each: (each.on_time, -each.late_p90))[:_WATCHED]


def plan_fault_text(departure: DepartureRisk) -> str:
    """Empty unless it is late with no delay at all."""
    if departure.call.time is None:
        return tr("The plan itself misses {train}.").format(train=departure.train)
    return tr("The plan itself has {train} late.").format(train=departure.train) * departure.late_anyway


def watch_text(departure: DepartureRisk, label: Label) -> str:
    text = tr("{train} leaves on time on {share} of days.")
    sentences = [text.format(train=departure.train, share=share_text(departure.on_time))]
    if departure.chain:
        text = tr("Its delay most often begins with: {work}.")
        sentences.append(text.format(work=work_text(departure.chain[0].after, label)))
    return " ".join(sentences)


def chain_lines(departure: DepartureRisk, label: Label) -> Iterator[str]:
    """From where the delay most often begins. A crowded day makes it long, so its middle is left out."""
    middle = range(_CHAIN_ENDS, len(departure.chain) - _CHAIN_ENDS)
    for number, link in enumerate(departure.chain):
        if len(middle) > 1 and number in middle:
            yield from ["…"] * (number == middle.start)
            continue
        text = work_text(link.after, label)
        waits = _waiting_text(departure.chain[number - 1].reason) if number else ""
        yield f"{text} ({waits})" if waits else text


def fragile_text(link: Link, label: Label) -> str:
    text = tr("It {waits} after: {work}. On {share} of days that makes a departure late.")
    return text.format(
        work=work_text(link.after, label), waits=_waiting_text(link.reason), share=share_text(link.share)
    )


def tolerance_text(arrival: ArrivalRisk) -> str:
    if arrival.minutes is None:
        return tr("delays no departure")
    return tr("safe up to {time} late").format(time=duration_text(arrival.minutes))


def work_text(entry: PlanEntry, label: Label) -> str:
    time = time_of(entry)
    return f"{subject_of(entry)}, {label(time)}" if time else subject_of(entry)


def _waiting_text(reason: Reason) -> str:
    return {
        Reason.LOCOMOTIVE: tr("waits for its locomotive"),
        Reason.TRACK: tr("waits for its track"),
        Reason.LINK: tr("waits for the link"),
        Reason.GANG: tr("waits for the cranes"),
    }.get(reason, "")
