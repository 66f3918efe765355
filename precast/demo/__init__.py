"""A made-up plant, filled through the use cases."""
