"""From a total station's points to the deviations of pieces. All in mm, with x east, y north and z upward."""
