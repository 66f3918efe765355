"""The groups of fields that a mark is described with."""
