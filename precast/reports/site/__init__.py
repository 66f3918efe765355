"""The site's documents: the as-built report, the daily erection log and the hand-over record."""
