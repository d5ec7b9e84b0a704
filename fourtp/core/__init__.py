"""What every package shares: errors, notices, units, dates, provenance and progress."""
