"""The machinery that both models are solved with: Pyomo, HiGHS and the search monitor."""
