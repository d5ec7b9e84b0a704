"""The errors of vector network analysers."""
