"""From the mould to the crane on site: how a piece is held, and the checks that follow."""
