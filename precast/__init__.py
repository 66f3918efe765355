"""A precast concrete plant, from piece list to erected building, under ABNT NBR 9062."""
