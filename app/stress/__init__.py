"""The stress test's input and output, for the command line, the window and scripts."""
