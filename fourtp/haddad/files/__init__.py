"""The files that describe resistors and connector sets."""
