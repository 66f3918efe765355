"""Files in and out: tables, models and surveys."""
