"""The database: its tables, its connections and the event log."""
