"""A solid slab on beams or walls."""
