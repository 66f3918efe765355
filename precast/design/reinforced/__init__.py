"""The strength and cracking of a reinforced section."""
