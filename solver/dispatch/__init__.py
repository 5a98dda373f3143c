"""The dispatch model: each rake on a path through the port. See docs/contributors/dispatch-model.md."""
