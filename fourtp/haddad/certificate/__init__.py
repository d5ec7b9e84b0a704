"""A resistor's certificate, and reading its XML back as a standard."""
