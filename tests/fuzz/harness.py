"""Fuzzes our own parsers: `python -m tests.fuzz.harness [ROUNDS] [SEED]`.

Each target is given mutations of good input. It may refuse in its own way, or return a value that makes
sense. Anything else is a finding.
"""

import json
import random
import re
import sys
import tempfile
from collections import Counter
from collections.abc import Callable
from datetime import date, datetime, time, timedelta
from math import isfinite
from pathlib import Path
from typing import NamedTuple

from app.importing import load_mapping
from app.workbook.cells.cell_text import as_text
from app.workbook.cells.moments import AmbiguousDate
from app.workbook.cells.time_formats import time_format_of
from app.workbook.cells.values import read_value
from app.workbook.formats.files import read_grids
from app.workbook.grids import ErrorCell
from app.workbook.problems import InputError, ReadError
from app.workbook.schema import CAR_COUNT, DATE, LINKS, SETTING_ROWS, TRACKS, TRAINS
from solver.plan_file import PlanFileError, plan_from_json, plan_to_json
from tests.support.plans import comes, leaves, light, move, plan_of, unload

PIECES = (
    *"0123456789:.,-+/ TZh'\"{}[];\n\r\t\0\u00a0\u200b²٣１é€–",
    *(
        "24",
        "60",
        "99",
        "0000",
        "9999",
        "9" * 400,
        "e400",
        "nan",
        "pm",
        "mar",
        "su",
        "+01:00",
        "null",
        "\ud800",
    ),
)
ODD_CELLS = (
    *(
        0,
        -1,
        0.5,
        24,
        2400,
        1e8,
        1e308,
        10**400,
        float("nan"),
        float("inf"),
        True,
        ErrorCell(),
        ErrorCell("#REF!"),
    ),
    *(datetime.min, datetime.max, date.max, time.max, timedelta.max, timedelta.min, datetime(1900, 1, 1)),
)
ODD_JSON = (None, True, -1, 0.5, 1e308, 10**400, "", "x", "9999-12-31T23:59-23:00", [], {}, [[]], {"": {}})
TIME = TRAINS.column_titled("Time")


class Target(NamedTuple):
    parse: Callable
    samples: tuple
    error: type = ReadError


def a_time(cell):
    time_format = time_format_of({1: cell, 2: 0.9375})
    moment = read_value(time_format.times.get(1, cell), TIME)
    if not isinstance(moment, AmbiguousDate):
        assert read_value(as_text(moment), TIME) == moment


def a_date(cell):
    assert isinstance(read_value(cell, DATE), datetime | AmbiguousDate)


def shifts(cell):
    assert read_value(cell, SETTING_ROWS.column_titled("Shifts"))


def days(cell):
    assert read_value(cell, TRAINS.column_titled("Days")) <= set(range(7))


def number_for(column):
    def a_number(cell):
        assert isfinite(read_value(cell, column))

    return a_number


def text_file(text):
    for encoding in ("utf-8", "utf-16"):
        (grid,) = read_grids(text.encode(encoding, "surrogatepass"), lambda _: 100)
        assert all(grid.rows.values())


def plan_file(text):
    written = plan_to_json(plan_from_json(text))
    assert plan_to_json(plan_from_json(written)) == written


def mapping_file(text):
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "map.json")).write_bytes(text.encode("utf-8", "surrogatepass"))
        assert all(role.label for role in load_mapping(path).lacking())


PLAN = plan_of(
    *(comes("A", 0), move("A", "Main 1", "Quay 1", 1), light("Quay", "Main", 2)),
    *(unload("A", "Quay 1", 2), leaves("D", 8)),
    cost=5,
    bound=4,
)
MAPPING = {
    **{"format": 1, "rows": "runs", "sheet": "", "columns": {"train": "No"}, "places": {"SP": "Main"}},
    **{"directions": {"in": "arrival"}, "defaults": {"cars": 16, "direction": "arrival", "station": "Main"}},
}
TARGETS = {
    "times": Target(
        a_time,
        (
            *("7.30", "0730", "7:30 PM", "25:30 +1", "46083,9375", "0.9375", "2026-03-02T22:30+01:00"),
            *("02/03/2026 22:30", "Mon 2 Mar 2026 22h30", "March 2, 2026 10:30:15.5 pm", "9999-12-31 47:59"),
        ),
    ),
    "dates": Target(a_date, ("2026-03-02", "2.3.26", "lun 2 marzo 2026", "20260302", "46083")),
    "shifts": Target(shifts, ("06:00, 14:00, 22:00", "6 am; 2 pm")),
    "days": Target(days, ("1111100", "135", "Mo-Fr", "da lun a ven", "sab, dom", "1-3-5--", "1.3")),
    "lengths": Target(number_for(TRACKS.column_titled("Length")), ("1.200,5", "600 m", "0,6 km", "1'200")),
    "minutes": Target(number_for(LINKS.column_titled("Time")), ("2:15", "2h15", "135 min", "1,5 h")),
    "counts": Target(number_for(CAR_COUNT), ("16", "16,0", "16 carri")),
    "text file": Target(text_file, ('sep=;\r\nTrain;Time\r\n"1;""2";7,30\r\n', "a,b\n1,2")),
    "plan file": Target(plan_file, (plan_to_json(PLAN),), PlanFileError),
    "mapping file": Target(mapping_file, (json.dumps(MAPPING),), InputError),
}


def mutated(dice, name):
    text = dice.choice(TARGETS[name].samples)
    if not name.endswith("file") and dice.random() < 0.2:
        return dice.choice((dice.choice(ODD_CELLS), round(10 ** dice.uniform(-3, 9), dice.randint(0, 6))))
    if text.startswith("{") and dice.random() < 0.7:
        return json.dumps(with_odd_value(dice, json.loads(text)))
    for _ in range(dice.randint(1, 3)):
        start = dice.randint(0, len(text))
        end = start + dice.choice((0, 0, 1, 1, 2, 5))
        new = dice.choice(("", dice.choice(PIECES), dice.choice(PIECES), text[start:end] * 2))
        text = text[:start] + new + text[end:]
    return text


def with_odd_value(dice, node):
    """Still JSON, so that it gets past the first gate."""
    if not isinstance(node, dict | list) or not node or dice.random() < 0.05:
        return dice.choice(ODD_JSON)
    key = dice.choice(list(node) if isinstance(node, dict) else range(len(node)))
    if dice.random() < 0.1:
        del node[key]
    else:
        node[key] = with_odd_value(dice, node[key])
    return node


def fuzz(name, rounds, seed=0):
    """How many inputs were read and refused; and one input for each kind of finding."""
    dice, target, tally, findings = random.Random(seed), TARGETS[name], Counter(), {}
    for _ in range(rounds):
        given = mutated(dice, name)
        try:
            target.parse(given)
            tally["read"] += 1
        except target.error:
            tally["refused"] += 1
        except Exception as error:
            findings.setdefault(re.sub("'.*", "", f"{type(error).__name__}: {error}")[:80], given)
    return tally, findings


if __name__ == "__main__":
    arguments = [int(argument) for argument in sys.argv[1:]] or [20_000]
    results = {name: fuzz(name, *arguments) for name in TARGETS}
    for name, (tally, findings) in results.items():
        print(f"{name:14}{tally['read']:8} read{tally['refused']:8} refused{len(findings):4} findings")
        for finding, given in findings.items():
            print(f"    {finding}: {given!a:.2000}")
    sys.exit(any(findings for _, findings in results.values()))
