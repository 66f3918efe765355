"""The erection plan, and its drawings."""
