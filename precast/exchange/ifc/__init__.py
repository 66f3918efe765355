"""IFC models: their precast pieces read, and the record written back."""
