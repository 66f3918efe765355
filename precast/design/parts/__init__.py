"""The parts of a mark beyond its section: bearings, connections, corbels, ends, sockets, fire and stacks."""
