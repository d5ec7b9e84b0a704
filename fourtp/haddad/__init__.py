"""Haddad resistors: the jobs that their owners do with them."""
