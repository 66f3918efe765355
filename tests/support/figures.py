"""For testing a standard's figures."""

import pytest

from precast.calc.errors import OutOfRange

approx = pytest.approx


def covers(rule, *inputs):
    try:
        rule(*inputs)
    except OutOfRange:
        return False
    return True
