"""Judges that go wrong. They are in a module of their own, as other processes must import them."""

import os
import time

from solver.studies.verdicts import run_trial


def dying(trial, should_stop):
    trains = len(trial.scenario.trains)
    if trains == 1:
        os._exit(9)
    if trains == 2:
        raise ArithmeticError("a fault in the model")
    return run_trial(trial, should_stop)


def endless(trial, should_stop):
    while not should_stop():
        time.sleep(0.02)
