"""Text, tables, TOML, archives and sweeps. Everything that enters is decoded, tidied and checked here."""
