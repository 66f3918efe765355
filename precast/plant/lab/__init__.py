"""The laboratory: lots, their tests, and what they let a piece do."""
