"""Cranes, the erection sequence, and the dates that follow from it."""
