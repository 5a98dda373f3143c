"""Solves a pickled scenario with the checkout of an earlier release that is on the path."""

import json
import pickle
import sys
import time

from solver.progress import Options
from solver.solve import solve, warm_up


class EarlierUnpickler(pickle.Unpickler):
    def find_class(self, module, name):
        """What that release does not have, a scenario without yard rules does not use."""
        try:
            return super().find_class(module, name)
        except (AttributeError, ImportError):
            return type(name, (), {"__init__": lambda *_: None})


def tell(**facts):
    print(json.dumps({"clock": time.time(), "memory": 0, **facts}), flush=True)


if __name__ == "__main__":
    scenario = EarlierUnpickler(sys.stdin.buffer).load()
    scenario.__dict__["carried"] = type(scenario).__dataclass_fields__["carried"].default
    warm_up()
    tell(event="read")
    solve(scenario, Options(time_limit=float(sys.argv[1])), lambda p: tell(cost=p.cost, bound=p.bound))
