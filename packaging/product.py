"""What every step of the build must agree on. Needs only the standard library."""

import runpy
import subprocess
from pathlib import Path

PACKAGING = Path(__file__).resolve().parent
ROOT = PACKAGING.parent
BUILD = ROOT / "build"
DIST = ROOT / "dist"

VERSION: str = runpy.run_path(str(ROOT / "app" / "__init__.py"))["__version__"]
NATIVE = runpy.run_path(str(ROOT / "solver" / "native" / "build.py"))
"""Not imported, as that would compile and load the library."""
PUBLISHER = "The Manovra developers"
SUMMARY = "Shunting plans for the railway of a container port"

CONSOLE_PROGRAM = "manovra"
WINDOW_PROGRAM = "manovra-window"
"""Only on Windows, where a program either has a console or has none."""
LIBRARY_FOLDER = "manovra-files"
"""The installer deletes it whole, so its name must be one that no other folder has."""
NOTICES = "LICENCES.txt"


def run(*command: str | Path, cwd: Path | None = None) -> None:
    subprocess.run(command, check=True, cwd=cwd)


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def bytes_in(path: Path) -> int:
    return sum(each.lstat().st_size for each in (path, *path.rglob("*")) if not each.is_dir())
