"""PDFs, drawings and labels."""
