"""The files that describe a connector block, and what COMSOL exports."""
