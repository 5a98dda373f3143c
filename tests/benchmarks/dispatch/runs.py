"""Starts solves in processes of their own, and sets out what they tell."""

import json
import math
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from statistics import median

AS_THE_COMMAND = {"OPENBLAS_NUM_THREADS": "1", **os.environ}
GRACE = 5
"""Seconds past its limit after which a baseline is ended."""


@dataclass
class Run:
    """Times are from when the scenario has been read, but for `whole`, which is the whole process."""

    events: list
    began: float
    whole: float

    def event(self, name):
        return next((each for each in reversed(self.events) if each.get("event") == name), {})

    def when(self, happened):
        clock = next((each["clock"] for each in self.events if each.get("cost") and happened(each)), math.inf)
        return clock - self.event("read").get("clock", 0)

    def by(self, seconds):
        """The run as it stood then."""
        end = self.event("read")["clock"] + seconds
        return Run([each for each in self.events if each["clock"] <= end], self.began, self.whole)

    def proven(self, gap):
        return self.when(lambda each: (each.get("bound") or 0) >= each["cost"] * (1 - gap) - 1e-3)

    @property
    def first(self):
        """A plan in which nothing moves does not count."""
        return self.when(lambda each: each.get("moves"))

    @property
    def cost(self):
        return min((each["cost"] for each in self.events if each.get("cost")), default=math.inf)

    @property
    def gap(self):
        return 1 - max(each.get("bound") or 0 for each in self.events) / self.cost

    @property
    def memory(self):
        return max(each["memory"] for each in self.events)

    @property
    def phases(self):
        loaded, read = self.event("loaded")["clock"], self.event("read")["clock"]
        return {"start-up": loaded - self.began, "reading": read - loaded, **self.event("done")["phases"]}


def run(method, case, seed, seconds, *more):
    command = [
        sys.executable,
        "-m",
        "tests.benchmarks.dispatch.run",
        method,
        case,
        *map(str, (seed, seconds, *more)),
    ]
    began = time.time()
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=AS_THE_COMMAND) as process:
        try:
            output, _ = process.communicate(
                timeout=None if method in ("manovra", "release") else seconds + GRACE
            )
        except subprocess.TimeoutExpired:
            process.kill()
            output, _ = process.communicate()
        else:
            if process.returncode:
                sys.exit(f"{method} failed on {case}, seed {seed}")
    return Run([json.loads(line) for line in output.splitlines()], began, time.time() - began)


def spread(values, digits=1):
    """The median and the worst. A dash is for never."""
    texts = [f"{v:,.{digits}f}" if v < math.inf else "–" for v in (median(values), max(values))]
    return " / ".join(texts[: 1 + (len(values) > 1)])


def table(heads, rows):
    return "\n".join("| " + " | ".join(map(str, row)) + " |" for row in [heads, ["---"] * len(heads), *rows])
