"""One module a format of the database, numbered from 0001."""
