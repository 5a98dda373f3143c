"""Workbooks that tests share."""

from pathlib import Path

PLAIN_DAY = Path(__file__).parent / "files" / "plain-day.xlsx"
"""A day at La Spezia in steps of 15 minutes, with none of the yard rules."""
