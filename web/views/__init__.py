"""The pages. Each module defines `blueprint`; a view parses, calls a use case, and redirects."""
