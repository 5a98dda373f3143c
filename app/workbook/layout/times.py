"""The bare numbers in a table's columns of times."""

from dataclasses import replace

from app.workbook.cells.time_formats import habit_of, habit_remedy
from app.workbook.columns import Kind
from app.workbook.problems import Log
from app.workbook.tables import Table


def with_plain_times(table: Table, log: Log) -> Table:
    """With text such as 07:30 for the bare numbers that their column explains."""
    for column in table.sheet.columns:
        if column.kind is Kind.MOMENT and (number := table.column_number(column.title)):
            habit = habit_of({row: cells[number] for row, cells in table.rows.items() if number in cells})
            if habit.times:
                log.note(table.spot(min(habit.times), number), habit.note, habit_remedy())
                plain = {row: {**table.rows[row], number: text} for row, text in habit.times.items()}
                table = replace(table, rows={**table.rows, **plain})
    return table
