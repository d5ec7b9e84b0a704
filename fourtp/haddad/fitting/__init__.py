"""Fitting connectors to a measured resistor."""
