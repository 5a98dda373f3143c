"""The report of work done and punctuality, from the plans of one or many shifts."""
