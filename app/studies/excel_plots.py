"""Bar plots as Excel's own charts, beside the numbers that they show."""

from collections.abc import Iterable

from openpyxl import Workbook
from openpyxl.chart import BarChart, Reference
from openpyxl.styles import Font
from openpyxl.worksheet.properties import PageSetupProperties

from app.reports.excel import put
from app.studies.findings.shapes import Bars, Curves
from solver.text import tr

_FILLS = "0B62A4", "B5D0E4"
_ROW_CM = 0.53


def add_plots(book: Workbook, figures: Iterable[Bars | Curves]) -> None:
    """On a sheet of their own, after the first."""
    if not (plots := [figure for figure in figures if isinstance(figure, Bars)]):
        return
    page, top = book.create_sheet(tr("Plots"), 1), 1
    for letter, width in zip("ABC", (42, 16, 16), strict=True):
        page.column_dimensions[letter].width = width
    page.sheet_properties.pageSetUpPr, page.page_setup.fitToHeight = PageSetupProperties(fitToPage=True), 0
    for plot in plots:
        for column, heading in enumerate((plot.title, *plot.legend), 1):
            put(page, top, column, heading).font = Font(name="Calibri", size=11, bold=True)
        for row, bar in enumerate(plot.bars, top + 1):
            put(page, row, 1, bar.label)
            put(page, row, 2, bar.length)
            put(page, row, 3, bar.rest)
        last, rows = top + len(plot.bars), len(plot.bars) + 9
        chart = BarChart(barDir="bar", grouping="stacked", gapWidth=50, overlap=100)
        chart.add_data(Reference(page, 2, top, 3, last), titles_from_data=True)
        chart.set_categories(Reference(page, 1, top + 1, 1, last))
        for series, fill in zip(chart.series, _FILLS, strict=True):
            series.graphicalProperties.solidFill = fill
        chart.title, chart.width, chart.height = plot.title, 18, _ROW_CM * rows
        assert chart.title is not None
        chart.title.overlay = False
        chart.x_axis.delete = chart.y_axis.delete = False
        chart.x_axis.scaling.orientation, chart.y_axis.crosses = "maxMin", "max"
        page.add_chart(chart, f"E{top}")
        top += rows + 2
