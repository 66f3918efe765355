"""Documents and pictures of the casting plan."""
