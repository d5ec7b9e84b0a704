"""Job files. This is the only package that knows every kind of job and of standard."""
