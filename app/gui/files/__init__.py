"""Opening and saving, and guarding against lost work."""
