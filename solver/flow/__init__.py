"""The published flow model: `published_model` states it, and `search` is the fast way to its optimum."""
