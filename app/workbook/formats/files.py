"""From a path to grids. What a file holds decides how it is read, not its extension."""

import email.policy
import hashlib
import io
import os
import re
import stat
import sys
import zipfile
from enum import Enum, auto
from pathlib import Path
from typing import BinaryIO

from app.workbook.formats.csv_grid import decode, read_csv
from app.workbook.formats.errors import damaged, locked, refusing_damage
from app.workbook.formats.html_grids import read_html
from app.workbook.grids import Grid, RowLimits
from app.workbook.limits import MOST_BYTES, MOST_UNPACKED_BYTES, too_large
from app.workbook.problems import ReadError
from solver.text import tr

_ZIP = b"PK\x03\x04"
_OLD_OFFICE = bytes.fromhex("d0cf11e0")
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_MARKUP = re.compile(
    r"\s*<([!?]|(html|head|body|meta|style|table|div|\w*:?workbook)\b)|(?s:.*)<tr\b[^>]*>\s*<t[dh]", re.I
)
_MAIL = re.compile(r"(?:[\w-]+:.*\n(?:[ \t].*\n)*)*?(?:mime-version|content-type):", re.I)
_SPREADSHEET_2003 = re.compile(r"<(\w+:)?Workbook\b[^>]*urn:schemas-microsoft-com:office:spreadsheet")
_HEAD = 20_000
_OWNER_MARK = "~$"
"""While Excel has a workbook open, it keeps a small file with this before the name."""


class Format(Enum):
    XLSX = auto()
    STRICT_XLSX = auto()
    XLS = auto()
    XLSB = auto()
    XML = auto()
    ODS = auto()
    HTML = auto()
    MAIL = auto()
    TEXT = auto()


def fingerprint(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def format_of(content: bytes) -> Format:
    """Raises `ReadError` for a kind of file that is known, but cannot be read."""
    if content.startswith(_ZIP):
        with refusing_damage(), zipfile.ZipFile(io.BytesIO(content)) as archive:
            return _format_of_archive(archive)
    if content.startswith(_OLD_OFFICE):
        if _ENCRYPTED in content:
            raise locked()
        return Format.XLS
    if content.startswith(b"%PDF"):
        raise ReadError(tr("The file is a PDF document."), tr("Ask for it as a workbook or a CSV file."))
    head = content[:_HEAD].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe").decode("latin-1")
    if _MAIL.match(head):
        return Format.MAIL
    if _MARKUP.match(head):
        return Format.XML if _SPREADSHEET_2003.search(head) else Format.HTML
    return Format.TEXT


def _format_of_archive(archive: zipfile.ZipFile) -> Format:
    if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
        raise too_large(MOST_UNPACKED_BYTES)
    names = archive.namelist()
    if "xl/workbook.bin" in names:
        return Format.XLSB
    if "encrypted-package" in names or b"encryption-data" in _start_of(archive, "META-INF/manifest.xml"):
        raise locked()
    if "content.xml" in names:
        return Format.ODS
    return Format.STRICT_XLSX if b"//purl.oclc.org/" in _start_of(archive, "_rels/.rels") else Format.XLSX


def _start_of(archive: zipfile.ZipFile, name: str) -> bytes:
    if name not in archive.namelist():
        return b""
    with archive.open(name) as member:
        return member.read(100_000)


def read_grids(content: bytes, most_rows: RowLimits) -> list[Grid]:
    """A grid for each sheet. Raises `ReadError`."""
    kind = format_of(content)
    if kind is Format.TEXT:
        return [read_csv(content, most_rows(""))]
    if kind is Format.HTML:
        return [read_html(decode(content)[1], most_rows)]
    if kind is Format.MAIL:
        return [_read_mail(content, most_rows)]
    # The readers are slow to load, and the window should be up first.
    if kind is Format.XLS:
        from app.workbook.formats.xls_grids import read_xls as read
    elif kind is Format.XLSB:
        from app.workbook.formats.xlsb_grids import read_xlsb as read
    elif kind is Format.XML:
        from app.workbook.formats.xml_grids import read_xml as read
    elif kind is Format.ODS:
        from app.workbook.formats.ods_grids import read_ods as read
    else:
        from app.workbook.formats.xlsx_grids import read_xlsx as read
    with refusing_damage():
        grids = read(content, most_rows)
    if not grids:
        raise damaged()
    return grids


def _read_mail(content: bytes, most_rows: RowLimits) -> Grid:
    """A saved mail, or a web page that was saved as one file."""
    with refusing_damage():
        parts = list(email.message_from_bytes(content, policy=email.policy.default).walk())
        pages, texts = (
            "".join(part.get_content() for part in parts if part.get_content_type() == kind)
            for kind in ("text/html", "text/plain")
        )
    has_table = "<td" in pages.lower()
    return read_html(pages, most_rows) if has_table else read_csv(texts.encode(), most_rows(""))


def is_open_elsewhere(path: Path) -> bool:
    """Whether Excel or LibreOffice has left its mark beside the file."""
    marks = (f"{_OWNER_MARK}{path.name}", f".~lock.{path.name}#")
    return any(os.path.lexists(path.with_name(mark)) for mark in marks)


def content_of(path: Path) -> bytes:
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise ReadError(tr("This is a folder."), tr("Choose a workbook in it."))
        if status.st_size > MOST_BYTES:
            raise too_large(MOST_BYTES)
        with _opened(path) as file:
            content = file.read() if stat.S_ISREG(status.st_mode) else file.read(MOST_BYTES + 1)
    except (FileNotFoundError, NotADirectoryError):
        message = tr("There is no file {path}.").format(path=path)
        raise ReadError(message, tr("Check its name and folder.")) from None
    except OSError as error:
        message = tr("The file cannot be opened: {reason}.").format(reason=error.strerror or error)
        raise ReadError(message, tr("Close it in other programs, and check that you may read it.")) from None
    if len(content) > MOST_BYTES:  # A pipe has no size to ask for.
        raise too_large(MOST_BYTES)
    if path.name.startswith(_OWNER_MARK) and not content.startswith(_ZIP):
        remedy = tr("Open {file} instead.").format(file=path.name.removeprefix(_OWNER_MARK))
        raise ReadError(tr("This file is only Excel's mark that a workbook is open."), remedy)
    if not content.strip():
        raise ReadError(tr("The file is empty."), tr("Save or copy it again."))
    return content


def _opened(path: Path) -> BinaryIO:
    try:
        return path.open("rb")
    except PermissionError:
        if sys.platform == "win32":
            import _winapi
            import msvcrt

            # Excel shares a file in OneDrive only with readers that let it write and delete as well.
            read_write_delete = 7
            handle = _winapi.CreateFile(
                str(path), _winapi.GENERIC_READ, read_write_delete, 0, _winapi.OPEN_EXISTING, 0, 0
            )
            return os.fdopen(msvcrt.open_osfhandle(handle, os.O_RDONLY), "rb")
        raise
