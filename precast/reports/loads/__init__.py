"""Drawings and documents of loads."""
