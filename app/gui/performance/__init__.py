"""The report of work done and punctuality, in the window."""
