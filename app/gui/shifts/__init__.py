"""From shift to shift: going on, what carries over, and the shifts that are kept."""
