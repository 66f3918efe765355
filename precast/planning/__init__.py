"""Erection sequence, loads and production: plain data in, a plan out."""
