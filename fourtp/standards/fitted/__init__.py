"""A cable or an adapter as a line that is fitted to its sweep."""
