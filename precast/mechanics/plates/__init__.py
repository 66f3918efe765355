"""Thin rectangular plates on any edges: bending, and the share of the load that each edge takes."""
