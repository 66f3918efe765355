"""Production planning on the plant's own data: lines, families, the calendar and the pours."""
