"""What an installed Manovra must be able to do. Needs only the standard library.

python packaging/smoke.py PROGRAM FOLDER   tries any `manovra`, and leaves what it wrote in FOLDER.
smoke_debian.py and smoke_windows.py install it first, and uninstall it afterwards.
"""

import json
import os
import subprocess
import sys
import time
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from product import NOTICES, VERSION
from qt_attributions import THIRD_PARTY

PATIENCE = 600
"""Seconds, after which a command is taken to hang."""
_FOLDER = "perché qui"
"""A space and an accent, as in many a user's name."""
_BOOK = f"{_FOLDER}/la-spezia-night.xlsx"


def expect(holds: object, what: str) -> None:
    if not holds:
        raise SystemExit(f"FAILED: {what}")


@dataclass(frozen=True)
class Program:
    command: Sequence[str | Path]
    folder: Path
    """Where the command runs, as this script sees it."""

    def __call__(self, *arguments: str, status: int = 0, language: str = "en") -> str:
        """What it wrote, to either stream."""
        began = time.monotonic()
        ended = subprocess.run(
            [*self.command, *arguments],
            check=False,
            cwd=self.folder,
            env={**os.environ, "LANGUAGE": language},
            input=b"",
            capture_output=True,
            timeout=PATIENCE,
        )
        text = (ended.stdout + ended.stderr).decode(errors="replace")
        print(f"{time.monotonic() - began:6.1f} s  manovra", ascii(" ".join(arguments))[1:-1], flush=True)
        expect(ended.returncode == status and "Traceback" not in text, f"status {ended.returncode}\n{text}")
        return text


def try_commands(manovra: Program) -> None:
    expect(VERSION in manovra("--version"), "the version is this checkout's")
    expect(manovra("--help", language="it") != manovra("--help"), "it speaks Italian")
    manovra("examples", _FOLDER)
    manovra("check", "missing.xlsx", status=2)
    for model in ("dispatch", "flow"):
        _try_plan(manovra, model)
    _try_study(manovra)
    manovra("export", _BOOK, "--hours", "1", "--to", f"{_FOLDER}/hour.mps")
    expect(b"ENDATA" in (manovra.folder / _FOLDER / "hour.mps").read_bytes(), "the model is exported")
    # Windows has no time zones of its own.
    (manovra.folder / "Settings.csv").write_text("Setting,Value\nTime zone,Europe/Rome\n", encoding="utf-8")
    manovra("check", _BOOK, "Settings.csv")


def try_window(manovra: Program) -> None:
    """The window plans in a process of its own."""
    manovra(_BOOK, "--screenshots", "pictures")
    pictures = {path.stem: path.read_bytes() for path in (manovra.folder / "pictures").glob("*.png")}
    expect({"timetable", "moves", "tracks"} <= pictures.keys(), f"the views are pictured: {[*pictures]}")
    expect(len(set(pictures.values())) == len(pictures), "each view looks different")


def try_contents(library: Path) -> None:
    """What is missed only later, when the user asks for help or reads a dialog's buttons."""
    for name in ("resources/manual/dispatchers/window.md", "resources/manual/images/*.png", "qtbase_it.qm"):
        expect(any(library.rglob(name)), f"{name} is installed")
    notices = library.with_name(NOTICES).read_text(encoding="utf-8")
    expect(THIRD_PARTY.read_text(encoding="utf-8").strip() in notices, f"{NOTICES} covers the code inside Qt")


def _try_plan(manovra: Program, model: str) -> None:
    stem = f"{_FOLDER}/{model}"
    manovra("plan", _BOOK, "--model", model, "--gap", "0.05", *_outputs(stem))
    plan = _read_outputs(manovra.folder / stem)
    expect(plan["model"] == model and plan["status"] in ("optimal", "feasible") and plan["moves"], "a plan")
    manovra("check", _BOOK, "--model", model, "--plan", f"{stem}.json")


def _try_study(manovra: Program) -> None:
    size = ("--trains", "2-3", "--mix", "balanced", "--samples", "2", "--time-limit", "60")
    manovra("capacity", _BOOK, *size, "--jobs", "2", *_outputs("capacity"))
    rows = _read_outputs(manovra.folder / "capacity")["rows"]
    # A process that fails to start leaves its samples undecided.
    expect([(row["samples"], row["undecided"]) for row in rows] == [(2, 0), (2, 0)], f"the study: {rows}")


def _outputs(stem: str) -> list[str]:
    return [word for kind in ("json", "xlsx", "pdf") for word in (f"--{kind}", f"{stem}.{kind}")]


def _read_outputs(stem: Path) -> Any:
    pdf = stem.with_suffix(".pdf").read_bytes()
    expect(pdf.startswith(b"%PDF") and b"/FontFile" in pdf, f"{stem}.pdf has text, with its font")
    with zipfile.ZipFile(stem.with_suffix(".xlsx")) as book:
        expect("xl/worksheets/sheet1.xml" in book.namelist(), f"{stem}.xlsx has a sheet")
    return json.loads(stem.with_suffix(".json").read_bytes())


def main(arguments: list[str]) -> int:
    if len(arguments) != 2:
        print(__doc__, file=sys.stderr)
        return 2
    program, folder = (Path(argument).absolute() for argument in arguments)
    folder.mkdir(parents=True)
    os.environ["MANOVRA_HOME"] = str(folder / "home")  # Or the study would recall an earlier run.
    manovra = Program([program], folder)
    try_commands(manovra)
    try_window(manovra)
    print("Passed.")
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
