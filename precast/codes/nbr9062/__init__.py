"""ABNT NBR 9062:2017, precast concrete structures."""
