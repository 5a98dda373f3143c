"""Plans written by hand for the port of `ports.py`. A track is written `Quay 1`."""

from dataclasses import replace

from solver.plan import Break, CraneJob, Job, LightRun, Model, Move, Plan, Spot, Status, TrainCall
from solver.timetable import Direction, Load, Part
from tests.support.ports import at


def _cars(part, cars):
    return cars or {"A": 8 if part == "whole" else 4}


def comes(train, step, spot="Main 1", late=0):
    """`step` is None for a missed train; `late` is in steps."""
    where, track = spot.split()
    return TrainCall(train, Direction.ARRIVAL, at(step), 15 * late, where, None if step is None else track)


def leaves(train, step, spot="Main 1", late=0):
    return replace(comes(train, step, spot, late), direction=Direction.DEPARTURE)


def move(train, origin, destination, step, flow="export", part="whole", steps=1, by="Port 1", cars=None):
    ends = Spot(*origin.split()), Spot(*destination.split())
    return Move(train, Part(part), Load(flow), _cars(part, cars), *ends, at(step), at(step + steps), by)


def light(origin, destination, step, steps=1, by="Port 1"):
    return LightRun(by, origin, destination, at(step), at(step + steps))


def unload(train, spot, step, part="whole", steps=1, cars=None):
    end = step + steps
    return CraneJob(train, Part(part), Job.UNLOAD, _cars(part, cars), *spot.split(), at(step), at(end))


def load(train, spot, step, **more):
    return replace(unload(train, spot, step, **more), job=Job.LOAD)


def rest(step, steps=1, by="Port 1"):
    return Break(by, at(step), at(step + steps))


def plan_of(*entries, cost=None, bound=None):
    lists = [
        tuple(entry for entry in entries if isinstance(entry, kind))
        for kind in (TrainCall, Move, LightRun, CraneJob)
    ]
    breaks = tuple(entry for entry in entries if isinstance(entry, Break))
    return Plan(Model.DISPATCH, Status.FEASIBLE, cost, bound, 0.0, *lists, breaks=breaks)
