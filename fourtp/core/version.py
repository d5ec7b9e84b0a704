"""The program's version, which fitted files and reports record."""

__version__ = "0.1.0"
