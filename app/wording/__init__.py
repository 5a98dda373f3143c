"""A plan in a dispatcher's words, for the window and the command line alike."""
