"""Field simulation of the connector block."""
