"""Builds the Windows installer under wine, for tests only. Needs wine, NSIS and a display (xvfb-run).

The current numpy and PySide6 do not load under wine 8, so this bundles older ones. Do not ship the result.
"""

import os
import subprocess
import sys
import zipfile
from argparse import ArgumentParser
from pathlib import Path

from build import freeze_arguments, report, requirements
from product import BUILD, NATIVE, ROOT, VERSION, run
from windows_packages import compile_installer

WORK = BUILD / "wine"
_OLDER = ("numpy==2.1.3", "pyside6-essentials==6.9.3")
_FOR_PYINSTALLER = ("pefile", "pywin32-ctypes")
"""pip leaves them out, as it reads the conditions on requirements for the platform that it runs on."""


def use_own_prefix() -> None:
    """Keeps wine from the user's own programs, and from offering to download .NET and a browser."""
    prefix = WORK / "prefix"
    os.environ.update(
        WINEPREFIX=str(prefix), WINEDEBUG="-all", WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe="
    )
    if not prefix.exists():
        WORK.mkdir(parents=True, exist_ok=True)
        run("wine", "winecfg", "-v", "win10")


def windows_python(embeddable: Path) -> Path:
    home = WORK / "python"
    packages = home / "Lib" / "site-packages"
    if not packages.exists():
        with zipfile.ZipFile(embeddable) as archive:
            archive.extractall(home)
        paths = "python311.zip\n.\nLib/site-packages\nimport site\n"
        (home / "python311._pth").write_text(paths, encoding="ascii")
        platform = ("--platform", "win_amd64", "--python-version", "3.11", "--only-binary", ":all:")
        _pip_install(packages, *platform, *requirements(), *_OLDER, *_FOR_PYINSTALLER)
    return home / "python.exe"


def cross_compile() -> None:
    """Zig for Windows does not run under wine 8. The build then finds the library that this leaves."""
    library = NATIVE["library_path"]().with_suffix(".dll")
    if library.exists():
        return
    zig = WORK / "zig" / "ziglang" / "zig"
    if not zig.exists():
        _pip_install(WORK / "zig", "ziglang")
    sources, built = sorted(library.parent.glob("*.c")), WORK / library.name
    # Not in place, because Zig leaves an import library beside it.
    run(
        zig, "cc", "-target", "x86_64-windows-gnu", "-mcpu=baseline", *NATIVE["_FLAGS"], "-o", built, *sources
    )
    built.replace(library)


def _pip_install(target: Path, *arguments: str) -> None:
    run(sys.executable, "-m", "pip", "install", "--quiet", "--no-compile", "--target", target, *arguments)


def main() -> int:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("embeddable", type=Path, help="the zip file of embeddable Python 3.11, 64-bit")
    python = windows_python(parser.parse_args().embeddable)
    cross_compile()
    use_own_prefix()
    # Through pipes: Python under wine cannot start on every kind of standard stream.
    command = ["wine", str(python), *freeze_arguments(WORK)]
    freezing = subprocess.run(command, check=False, cwd=ROOT, input=b"", capture_output=True)
    sys.stderr.buffer.write(freezing.stdout + freezing.stderr)
    if freezing.returncode:
        return 1
    installer = WORK / "manovra-setup.exe"
    compile_installer(WORK / "manovra", installer, VERSION, quick=True)
    report(WORK / "manovra", installer)
    return 0


if __name__ == "__main__":
    sys.exit(main())
