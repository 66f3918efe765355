"""ABNT NBR 6118:2014, concrete structures."""
