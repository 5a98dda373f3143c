"""The licences of all that is bundled, gathered from where each bundled file came from."""

import platform
import re
import sys
import sysconfig
from collections.abc import Collection, Iterator
from importlib import metadata
from pathlib import Path

from contents import is_from_system
from linux_packages import package_owning
from product import LIBRARY_FOLDER, PACKAGING, ROOT, VERSION
from qt_attributions import THIRD_PARTY

_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
_QT_WHEELS = ("pyside6_essentials", "shiboken6")
"""They come without the texts of their licences."""
_TEXTS = PACKAGING / "licences"


def write_notices(path: Path, sources: Collection[str]) -> None:
    """Fails the build if a bundled package has no licence to show."""
    parts = [
        (f"Manovra {VERSION}", _read(ROOT / "LICENSE")),
        (f"Python {platform.python_version()}", _python_licence()),
        *_wheels(sources),
        *_system_libraries(sources),
        *_qt(sources),
    ]
    contents = "\n".join(["This program contains:", "", *(f"  {title}" for title, _ in parts)])
    sections = (f"{'=' * 79}\n{title}\n{'=' * 79}\n\n{text.strip()}" for title, text in parts)
    path.write_text("\n\n\n".join([contents, *sections]) + "\n", encoding="utf-8")


def _wheels(sources: Collection[str]) -> Iterator[tuple[str, str]]:
    bundled = {Path(source) for source in sources}
    for wheel in sorted(metadata.distributions(), key=lambda wheel: wheel.name.lower()):
        name, files = wheel.name.lower().replace("-", "_"), wheel.files or []
        # PyInstaller's part is the program that starts Python, which is not among the sources.
        used = name == "pyinstaller" or any(Path(str(file.locate())) in bundled for file in files)
        if not used or name in _QT_WHEELS:
            continue
        texts = [
            f"--- {'/'.join(file.parts[1:])}\n\n{_read(Path(str(file.locate())))}"
            for file in files
            if file.parts[0].endswith(".dist-info") and _LICENCE_FILE.search(str(file))
        ]
        if not texts:
            raise SystemExit(f"{wheel.name} is bundled, but carries no licence: add it in {__file__}.")
        yield f"{wheel.name} {wheel.version}", "\n\n".join(texts)


def _system_libraries(sources: Collection[str]) -> Iterator[tuple[str, str]]:
    for package in sorted({package_owning(Path(source)) for source in sources if is_from_system(source)}):
        yield package, _read(Path("/usr/share/doc") / package / "copyright")


def _qt(sources: Collection[str]) -> Iterator[tuple[str, str]]:
    version = metadata.version("shiboken6")
    notice = _read(_TEXTS / "Qt.txt").format(version=version, folder=LIBRARY_FOLDER)
    yield f"Qt, PySide6 and Shiboken6 {version}", notice
    yield "GNU Lesser General Public License 3, for Qt", _read(_TEXTS / "LGPL-3.0.txt")
    yield "GNU General Public License 3, on which the Lesser builds", _read(_TEXTS / "GPL-3.0.txt")
    yield "Code by others in Qt, PySide6 and Shiboken6", _read(THIRD_PARTY)
    if any("libicu" in source for source in sources):
        yield "ICU, which comes with Qt", _read(_TEXTS / "ICU.txt")


def _python_licence() -> str:
    folders = (Path(sys.base_prefix), Path(sysconfig.get_path("stdlib")))
    for path in (folder / "LICENSE.txt" for folder in folders):
        if path.exists():
            return _read(path)
    raise SystemExit("This Python has no LICENSE.txt to pass on.")


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")
