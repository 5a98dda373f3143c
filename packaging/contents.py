"""What goes into the application, and what PyInstaller would add that Manovra does without."""

import re
from collections.abc import Collection
from pathlib import PurePosixPath

from product import NATIVE, ROOT

EXCLUDED_MODULES = [
    # Tools, and what Pyomo and pyqtgraph would use if it were there.
    *("IPython", "matplotlib", "pandas", "pytest", "scipy", "setuptools", "tkinter", "ziglang"),
    *("pyqtgraph.examples", "pyqtgraph.opengl"),
    # A cluster's workers need a Python with Manovra in it, and so does its client.
    *("dask", "distributed"),
    # Nothing goes over a network. hashlib has its own code for when OpenSSL is absent.
    *("ssl", "_ssl", "_hashlib", "curses", "_curses", "readline", "sqlite3", "_sqlite3"),
    *(f"PySide6.Qt{name}" for name in ("DBus", "Network", "Qml", "Quick", "Test", "UiTools")),
]

_QT_PLUGINS = {
    *("qwindows", "qxcb", "qoffscreen"),
    *("qsvg", "qsvgicon", "qico", "qjpeg"),
    *("composeplatforminputcontextplugin", "ibusplatforminputcontextplugin"),  # Accents from dead keys.
    "qxdgdesktopportal",  # The desktop's own file dialog and dark mode, without GTK.
    "cupsprintersupport",
}
_QT_LIBRARIES_FOR_OTHER_PLUGINS = re.compile(r"Qt6(Egl|Network|Pdf|Qml|Quick|Virtual|Wayland|Wl)|opengl32sw")

# Linux's own libraries must match its drivers, fonts and settings, so they stay out. These few
# do not, and a desktop may lack them where the user of the portable archive cannot install anything.
_SYSTEM_FOLDERS = ("/lib/", "/lib64/", "/usr/lib/x86_64", "/usr/lib/aarch64", "/usr/lib64/")
_CARRIED = re.compile(
    r"lib(python3[.\d]*|bz2|ffi|lzma|xcb-(cursor|icccm|image|keysyms|render-util|util))\.so"
)


def own_modules() -> list[str]:
    """All of them, since commands are imported by name and tasks reach other processes by name."""
    files = (file for folder in ("app", "solver", "resources") for file in (ROOT / folder).rglob("*.py"))
    paths = (file.relative_to(ROOT).with_suffix("") for file in files if file.stem != "__main__")
    return sorted(".".join(path.parts).removesuffix(".__init__") for path in paths)


def data_files() -> list[tuple[str, str]]:
    """Each with the folder that it goes to. The manual goes where the wheel has it too.

    The C source comes along with its library, which is named after it.
    """
    library = NATIVE["library_path"]()
    stale_or_foreign = set(library.parent.glob("native-*")) - {library}
    return [
        (str(file), (PurePosixPath(target) / file.parent.relative_to(ROOT / source).as_posix()).as_posix())
        for source, target in (("resources", "resources"), ("docs", "resources/manual"), ("solver", "solver"))
        for file in sorted((ROOT / source).rglob("*"))
        if file.is_file() and file.suffix not in (".py", ".pyc", ".ts") and file not in stale_or_foreign
    ]


def is_from_system(source: str) -> bool:
    return source.startswith(_SYSTEM_FOLDERS)


def is_wanted(target: str, source: str, languages: Collection[str]) -> bool:
    """Whether to keep a file that PyInstaller would copy from `source` to `target`."""
    path = PurePosixPath(target.replace("\\", "/"))
    if is_from_system(source):
        return bool(_CARRIED.match(path.name))
    if path.parts[0] == "PySide6" and "plugins" in path.parts:
        return path.stem.removeprefix("lib") in _QT_PLUGINS
    if path.parts[0] == "PySide6" and "translations" in path.parts:
        return path.stem in {f"qtbase_{code}" for code in languages}
    return not _QT_LIBRARIES_FOR_OTHER_PLUGINS.search(path.name)
