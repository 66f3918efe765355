"""A small building cast in place: its loads passed down from slabs to footings, and every member designed."""
