"""The dispatch model: each rake on a course through the port. See docs/contributors/dispatch-model.md."""
