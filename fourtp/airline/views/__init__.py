"""How the results of air lines are shown."""
