"""Measurement, field model, circuit model and bare core, side by side."""
