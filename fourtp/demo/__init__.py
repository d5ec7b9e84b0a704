"""The example laboratory, and the templates with which users start their own."""
