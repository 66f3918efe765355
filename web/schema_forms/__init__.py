"""A form made from any schema."""
