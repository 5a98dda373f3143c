"""Whole commands by the clock: `python -m tests.benchmarks.commands [BOOK...]`. Needs a display."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from app.workbook.examples import example_path

RUNS = 5
TELL = "import time; print(time.time(), flush=True)"
EMPTY_WINDOW = f"""
from PySide6.QtWidgets import QApplication, QMainWindow
application = QApplication([]); window = QMainWindow(); window.show(); application.processEvents()
{TELL}
"""
WINDOW = f"""
import sys
from app.cli import main
def hook(event, arguments):
    if event == "open" and str(arguments[0]).endswith(".xlsx"):
        {TELL}; import os; os._exit(0)
sys.addaudithook(hook); main([])
"""
"""The window opens its workbook as soon as it has been painted."""


def seconds(*arguments, told=False):
    """Until the process ends, or until the time that it tells. Every start is a first one."""
    with tempfile.TemporaryDirectory() as home:
        began, settings = time.time(), os.environ | {"MANOVRA_HOME": home}
        ended = subprocess.run([sys.executable, *arguments], capture_output=True, check=True, env=settings)
        return (float(ended.stdout) if told else time.time()) - began


def report(name, *arguments, told=False):
    times = [seconds(*arguments, told=told) for _ in range(1 + RUNS)][1:]
    print(f"| {name} | {median(times):.2f} / {max(times):.2f} |", flush=True)


def main():
    report("The window appears", "-c", WINDOW, told=True)
    report("Baseline: an empty Qt window", "-c", EMPTY_WINDOW, told=True)
    for book in sys.argv[1:] or [example_path("night"), example_path("day")]:
        report(f"`manovra plan {Path(book).name}`", "-m", "app", "plan", book)
    report("Baseline: importing Pyomo, highspy and openpyxl", "-c", "import pyomo.core, highspy, openpyxl")


if __name__ == "__main__":
    main()
