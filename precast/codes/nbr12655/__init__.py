"""ABNT NBR 12655, control and acceptance of concrete."""
