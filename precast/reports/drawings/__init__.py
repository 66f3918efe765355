"""Pictures, drawn once for both the PDF and the page."""
