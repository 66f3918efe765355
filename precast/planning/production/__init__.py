"""The casting plan: which pieces share a pour, on which line, on which day."""
