"""A timetable in a company's own layout: file -> source table -> (mapping) -> the book's Trains table."""

from app.importing.loading import load_mapped
from app.importing.mapping import Role, TimetableMapping
from app.importing.mapping_file import load_mapping, save_mapping

__all__ = ["Role", "TimetableMapping", "load_mapped", "load_mapping", "save_mapping"]
