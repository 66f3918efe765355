"""Places for a project that has no model, from its grid lines and levels."""
