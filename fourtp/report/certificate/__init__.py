"""The frame that all certificates share, and its four formats."""
