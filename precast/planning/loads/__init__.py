"""Loads: which pieces share a truck, and where each lies on it. Lengths are in mm and masses in kg."""
