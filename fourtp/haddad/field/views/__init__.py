"""The views of a field solution, and of a block's fit."""
