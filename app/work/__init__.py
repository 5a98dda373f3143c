"""A workbook together with its plan: the shift to read, the dispatcher's decisions, and saved work."""
