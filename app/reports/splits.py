"""Which moves split a train, and which join its halves. A plan does not say so itself."""

from collections import defaultdict
from collections.abc import Callable, Sequence

from app.diagrams.replay import Occupancy, Replay
from solver.plan import Move
from solver.text import tr
from solver.timetable import HALVES, Part


def split_texts(replay: Replay) -> Callable[[Sequence[Move]], str]:
    """Tells for the moves of one order what the crew must do to the halves: mostly nothing."""
    occupancies, moves = defaultdict(list), defaultdict(list)
    for held in replay.occupancies:
        occupancies[held.train].append(held)
    for move in replay.plan.moves:
        moves[move.train].append(move)

    def text(run: Sequence[Move]) -> str:
        move = run[0]
        if move.part not in HALVES:
            return ""
        numbers = replay.highlight(move.train).trains
        others = [held for number in numbers for held in occupancies[number] if held.part is not move.part]
        onward = [other for number in numbers for other in moves[number] if other.part is not move.part]
        split, join = _splits(replay, move, others), _joins(replay, run[-1], others, onward)
        if split and join:
            return tr("split, then join")
        return tr("split first") if split else tr("join at the end") if join else ""

    return text


def _splits(replay: Replay, move: Move, others: list[Occupancy]) -> bool:
    minute = replay.minute(move.start)
    return any(held.spot == move.origin and held.start <= minute < held.end for held in others)


def _joins(replay: Replay, move: Move, others: list[Occupancy], onward: list[Move]) -> bool:
    # The train may go on at once, and then never stands there whole.
    for other in onward:
        if (other.origin, other.start) == (move.destination, move.end):
            return other.part is Part.WHOLE
    minute = replay.minute(move.end)
    return any(held.spot == move.destination and held.start <= minute <= held.end for held in others)
