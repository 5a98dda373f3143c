"""The pricing problem: one rake's cheapest path at given prices."""
