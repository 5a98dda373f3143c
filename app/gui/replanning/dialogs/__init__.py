"""The dialogs that report a disruption, mark work as not done, or set a pin."""
