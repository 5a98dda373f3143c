# PyInstaller's recipe. packaging/build.py runs it.

import ctypes
import sys
from pathlib import Path

sys.path[:0] = [SPECPATH, str(Path(SPECPATH).parent)]

from app.system.language import LANGUAGES
from contents import EXCLUDED_MODULES, data_files, is_wanted, own_modules
from icons import write_ico, write_png
from notices import write_notices
from product import CONSOLE_PROGRAM, LIBRARY_FOLDER, NOTICES, PACKAGING, ROOT, WINDOW_PROGRAM, run
from solver.native.build import build as build_native_library
from windows_packages import version_resource

work, application = Path(workpath), Path(DISTPATH) / "manovra"

build_native_library()
found = Analysis(
    [str(ROOT / "app" / "__main__.py")],
    pathex=[str(ROOT)],
    datas=data_files(),
    hiddenimports=[*own_modules(), "tzdata"],
    excludes=EXCLUDED_MODULES,
)
files = [entry for entry in found.binaries + found.datas if is_wanted(entry[0], entry[1], LANGUAGES)]
archive, scripts = PYZ(found.pure), list(found.scripts)
if sys.platform == "win32" and hasattr(ctypes.windll.ntdll, "wine_get_version"):
    scripts.insert(-1, ("wine_start", str(PACKAGING / "wine_start.py"), "PYSOURCE"))


def program(name, **options):
    return EXE(archive, scripts, name=name, exclude_binaries=True, contents_directory=LIBRARY_FOLDER, **options)


if sys.platform == "win32":
    icon = write_ico(Path(DISTPATH) / "manovra.ico")
    programs = [
        program(name, console=console, icon=str(icon), version=version_resource(name))
        for name, console in ((CONSOLE_PROGRAM, True), (WINDOW_PROGRAM, False))
    ]
else:
    programs = [program(CONSOLE_PROGRAM)]
COLLECT(*programs, files, name=application.name)

write_notices(application / NOTICES, [source for _, source, _ in [*files, *found.pure] if source])
if sys.platform == "linux":
    write_png(application / "manovra.png", 256)
    # Only Python's own: stripping breaks the libraries in wheels, whose headers were patched.
    library = application / LIBRARY_FOLDER
    run("strip", "--strip-unneeded", *library.glob("libpython*"), *library.glob("*/lib-dynload/*.so"))
