"""Standards that are known at some frequencies only: from a certificate, or measured on a VNA."""
