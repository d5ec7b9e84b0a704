"""Electronic signatures on certificates. Only `api` may be imported without the extra `sign`."""
