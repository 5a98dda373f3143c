"""Sets Manovra up in `.venv` beside the source, then runs it or its tests. Needs only Python 3.11 or later.

python packaging/bootstrap.py run [ARGUMENTS FOR MANOVRA]
python packaging/bootstrap.py test [ARGUMENTS FOR PYTEST]
python packaging/bootstrap.py setup
"""

import ctypes
import hashlib
import importlib.util
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
HOME = ROOT / ".venv"
PYTHON = HOME / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
LOCK = ROOT / "packaging" / "requirements.lock"
TOOLS = "[dev]"

# What Qt's wheels expect of Linux, by the Debian package that has it.
QT_LIBRARIES = {
    "libdbus-1-3": "libdbus-1.so.3",
    "libegl1": "libEGL.so.1",
    "libfontconfig1": "libfontconfig.so.1",
    "libgl1": "libGL.so.1",
    "libglib2.0-0": "libglib-2.0.so.0",
    "libx11-xcb1": "libX11-xcb.so.1",
    "libxcb-cursor0": "libxcb-cursor.so.0",
    "libxcb-icccm4": "libxcb-icccm.so.4",
    "libxcb-image0": "libxcb-image.so.0",
    "libxcb-keysyms1": "libxcb-keysyms.so.1",
    "libxcb-randr0": "libxcb-randr.so.0",
    "libxcb-render-util0": "libxcb-render-util.so.0",
    "libxcb-shape0": "libxcb-shape.so.0",
    "libxcb-util1": "libxcb-util.so.1",
    "libxcb-xkb1": "libxcb-xkb.so.1",
    "libxkbcommon0": "libxkbcommon.so.0",
    "libxkbcommon-x11-0": "libxkbcommon-x11.so.0",
}


def missing_packages(libraries: dict[str, str]) -> list[str]:
    missing = []
    for package, library in libraries.items():
        try:
            ctypes.CDLL(library)
        except OSError:
            missing.append(package)
    if not any(Path("/usr/share/fonts").rglob("*.[ot]tf")):
        missing.append("fonts-dejavu-core")
    if importlib.util.find_spec("ensurepip") is None:
        missing.append(f"python3.{sys.version_info.minor}-venv")
    return missing


def install_system_packages(libraries: dict[str, str]) -> None:
    if sys.platform != "linux" or not (missing := missing_packages(libraries)):
        return
    sudo = [] if os.geteuid() == 0 else ["sudo"]
    if not all(map(shutil.which, ["apt-get", *sudo])):
        print("The window may need these packages (Debian's names):", *missing, file=sys.stderr)
        return
    print("Installing system packages:", *missing, file=sys.stderr)
    apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    # One stale source makes the update fail, though the packages may well be had.
    subprocess.run([*apt, "update"], check=False, stdout=sys.stderr)
    subprocess.run(
        [*apt, "install", "-y", "--no-install-recommends", *missing], check=True, stdout=sys.stderr
    )


def install_python_packages(extras: str) -> None:
    """Does nothing, and needs no network, once the environment matches the project."""
    stamp = HOME / "manovra.stamp"
    sources = [
        LOCK,
        ROOT / "pyproject.toml",
        ROOT / "app" / "api.py",
        *sorted(ROOT.glob("solver/native/*.[ch]")),
    ]
    wanted = hashlib.sha256(b"".join([bytes(ROOT), *(path.read_bytes() for path in sources)])).hexdigest()
    if PYTHON.exists() and stamp.exists() and stamp.read_text() in (wanted + extras, wanted + TOOLS):
        return
    print(f"Setting up {HOME}. This takes a minute or two, once.", file=sys.stderr)
    venv.create(HOME, with_pip=True, symlinks=os.name != "nt")
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*pip, "--constraint", str(LOCK), "-e", f"{ROOT}{extras}"], check=True, stdout=sys.stderr)
    stamp.write_text(wanted + extras)


def main(arguments: list[str]) -> int:
    if not arguments or arguments[0] not in ("run", "test", "setup"):
        print(__doc__, file=sys.stderr)
        return 2
    if sys.version_info[:2] < (3, 11):  # noqa: UP036 - this script meets whatever Python there is.
        print("Manovra needs Python 3.11 or later.", file=sys.stderr)
        return 2
    try:
        install_system_packages(QT_LIBRARIES)
        install_python_packages("" if arguments[0] == "run" else TOOLS)
    except subprocess.CalledProcessError as error:
        print("Setting up failed at:", *error.cmd, file=sys.stderr)
        return 1
    command, *rest = arguments
    if command == "run":
        return subprocess.call([str(PYTHON.with_name("manovra")), *rest])
    if command == "test":
        return subprocess.call([str(PYTHON), "-m", "pytest", "-n", "2", *rest], cwd=ROOT)
    return 0


if __name__ == "__main__":
    try:
        raise SystemExit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        raise SystemExit(130) from None
