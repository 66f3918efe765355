"""The standards' formulas and tables by clause, and nothing else."""
