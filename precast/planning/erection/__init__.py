"""The erection sequence, with a crane's station and chart for each lift."""
