"""Simple and continuous beams, from geometry and loads to chosen bars, under any code."""
