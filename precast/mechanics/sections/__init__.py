"""Cross-sections of any shape. x runs across and y upwards; compression is positive, and so is a sagging moment."""
