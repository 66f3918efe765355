"""A mark's description and its checks: the codes applied to mechanics."""
