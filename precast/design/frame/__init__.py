"""Plane frames of precast columns and beams: their stability, their drift, and the forces that go to the marks."""
