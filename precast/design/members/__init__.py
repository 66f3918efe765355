"""Members designed from their geometry and loads: slabs, stairs, beams, columns and footings."""
