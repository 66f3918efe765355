"""Simulated annealing of a casting plan, in a compiled loop."""
