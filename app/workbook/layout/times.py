"""The bare numbers in a table's columns of times."""

from dataclasses import replace

from app.workbook.cells.time_formats import time_format_of, time_format_remedy
from app.workbook.columns import Kind
from app.workbook.problems import ProblemLog
from app.workbook.tables import Table


def with_plain_times(table: Table, log: ProblemLog) -> Table:
    """With text such as 07:30 for the bare numbers that their column explains."""
    for column in table.sheet.columns:
        if column.kind is Kind.MOMENT and (number := table.column_number(column.title)):
            time_format = time_format_of(
                {row: cells[number] for row, cells in table.rows.items() if number in cells}
            )
            if time_format.times:
                log.note(table.spot(min(time_format.times), number), time_format.note, time_format_remedy())
                plain = {row: {**table.rows[row], number: text} for row, text in time_format.times.items()}
                table = replace(table, rows={**table.rows, **plain})
    return table
