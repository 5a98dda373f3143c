"""Builds the application, and its installers for this platform, into dist/. Needs Python 3.11 or later.

Linux, with dpkg and binutils: a .deb and a portable archive. Windows, with NSIS: an installer and a zip file.
"""

import os
import shutil
import subprocess
import sys
import tomllib
import venv
from argparse import ArgumentParser
from pathlib import Path

from bootstrap import LOCK, QT_LIBRARIES, install_system_packages
from linux_packages import make_archive, make_deb
from product import BUILD, DIST, PACKAGING, ROOT, bytes_in, run
from windows_packages import find_makensis, make_installer, make_zip


def requirements() -> list[str]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return [*project["dependencies"], "pyinstaller==6.22.3", "ziglang"]


def clean_python() -> Path:
    """An environment of its own, because PyInstaller bundles whatever optional import it can satisfy."""
    home = BUILD / "venv"
    python = home / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    if not python.exists():
        venv.create(home, with_pip=True, symlinks=os.name != "nt")
    run(python, "-m", "pip", "install", "--quiet", "--no-compile", "--constraint", LOCK, *requirements())
    return python


def freeze_arguments(work: Path) -> list[str]:
    """For a Python that runs in the project's root. The application becomes `work`/manovra."""
    folder = work.relative_to(ROOT).as_posix()
    places = ["--workpath", f"{folder}/pyinstaller", "--distpath", folder]
    spec = (PACKAGING / "manovra.spec").relative_to(ROOT).as_posix()
    return ["-m", "PyInstaller", "--noconfirm", "--clean", "--log-level", "WARN", *places, spec]


def report(*paths: Path) -> None:
    for path in paths:
        print(f"{bytes_in(path) / 1e6:6.1f} MB  {path.relative_to(ROOT)}")


def missing_tools() -> list[str]:
    if sys.platform == "win32":
        return [] if find_makensis() else ["makensis (NSIS 3)"]
    return [tool for tool in ("dpkg-deb", "objdump", "strip") if not shutil.which(tool)]


def build(quick: bool) -> None:
    # The .deb's dependencies are read from the libraries on this machine, the printer's included.
    install_system_packages(QT_LIBRARIES | {"libcups2": "libcups.so.2"})
    work = BUILD / sys.platform
    run(clean_python(), *freeze_arguments(work), cwd=ROOT)
    application = work / "manovra"
    DIST.mkdir(exist_ok=True)
    makers = (make_installer, make_zip) if sys.platform == "win32" else (make_deb, make_archive)
    report(application, *(make(application, quick) for make in makers))


def main() -> int:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="compress lightly: sooner done, larger files")
    quick = parser.parse_args().quick
    if sys.platform not in ("linux", "win32"):
        parser.error("installers are built on Linux and on Windows; elsewhere, use `pip install .`")
    if missing := missing_tools():
        parser.error(f"install these first: {', '.join(missing)}")
    try:
        build(quick)
    except subprocess.CalledProcessError as error:
        print("The build failed at:", *error.cmd, file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
