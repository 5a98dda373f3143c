"""Disruptions and remedies as edits to the workbook. No Qt here."""
