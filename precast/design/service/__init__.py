"""A piece in the building."""
