"""A rectangular column, one storey at a time."""
