"""The manual's links lead somewhere, and its example port plans."""

import re
from pathlib import Path

import openpyxl
import pytest

from app import api

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / name if name else page
        assert target.is_file()
        assert not anchor or anchor in anchors(target)


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    english = [page for page in PAGES[1:] if page.parent.name != "it"]
    assert [page.name for page in english if page.relative_to(ROOT).as_posix() not in readme] == []


@pytest.mark.parametrize("page", sorted(ROOT.glob("docs/dispatchers/*.md")), ids=lambda page: page.name)
def test_the_italian_page_has_the_shape_of_the_english(page):
    def shape(path):
        text = path.read_text(encoding="utf-8")
        return re.findall(r"^(?:#+ |\||\d+\. )", text, re.MULTILINE), re.findall(r"[\w-]+\.png", text)

    assert shape(ROOT / "docs" / "it" / page.name) == shape(page)


@pytest.mark.parametrize("folder", ["dispatchers", "it"])
def test_the_port_of_the_manual_plans_on_time(tmp_path, folder):
    book, text = (
        openpyxl.Workbook(),
        (ROOT / "docs" / folder / "your-port.md").read_text(encoding="utf-8"),
    )
    for name, table in re.findall(r"^\*\*([\w ]+)\.\*\*[^|]*((?:\|.*\n)+)", text, re.MULTILINE):
        sheet = book.create_sheet(name)
        for line in table.splitlines():
            if "---" not in line:
                sheet.append([cell.strip() or None for cell in line.split("|")[1:-1]])
    book.save(tmp_path / "port.xlsx")
    plan = api.solve(api.read(tmp_path / "port.xlsx"))
    assert [call.late for call in plan.trains] == [0, 0, 0]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_the_source_files_that_a_page_names_exist(page):
    named = re.findall(r"`((?:app|solver|tests|packaging)/[\w/.]*)`", page.read_text(encoding="utf-8"))
    assert [name for name in named if not (ROOT / name).exists()] == []


def test_the_architecture_page_has_every_folder():
    text = (ROOT / "docs" / "contributors" / "architecture.md").read_text(encoding="utf-8")
    folders = [
        path.parent.relative_to(ROOT)
        for top in ("app", "solver")
        for path in ROOT.glob(f"{top}/*/__init__.py")
    ]
    assert [folder for folder in folders if f"| `{folder.as_posix()}/`" not in text] == []
