"""The read-only tables: the timetable, the move list and the amendments."""
