"""The use cases: the only code that writes to the store."""
