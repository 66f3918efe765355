"""Sections, beams, plates and frames, with no standard's figures."""
