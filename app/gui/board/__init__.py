"""The shift board: what is overdue, running and next, the log, and entering what happened."""
