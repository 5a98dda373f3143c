"""Pinning a stay, a move or a crane job: dragging it, and previewing the result."""
