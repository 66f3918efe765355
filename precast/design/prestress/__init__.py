"""Pretensioned pieces: their strands, losses, stresses, strength and camber."""
