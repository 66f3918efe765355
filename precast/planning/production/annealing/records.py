"""What the compiled loop works on. Each class describes one row of a NumPy record array."""

from typing import Annotated, Protocol, TypeVar, get_args, get_origin, get_type_hints

import numpy as np

from precast.planning.production.problem import LONGEST_WAIT, MOST_FAMILIES, MOST_LINES, MOST_PIECES
from precast.planning.production.shop import HORIZON_DAYS

NEVER = 1 << 30
MOST_POURS = 2 * MOST_PIECES

Row = TypeVar("Row")


class Table(Protocol[Row]):
    def __getitem__(self, index: int | tuple[int, int], /) -> Row: ...
    def __setitem__(self, index: int | tuple[int, int], row: Row, /) -> None: ...


class Piece(Protocol):
    """Pieces are sorted by family and then by date, so neighbours in the table are likely to share a pour."""

    volume: float
    late: float
    pour: int
    next: int
    family: int
    size: int
    last_date: int
    deadline: int
    release: int
    home_line: int
    home_day: int


class Pour(Protocol):
    """A link in its line's chain, which runs from a head to a tail that hold no pieces.

    It is cast as late as its `deadline` (or the day that it is `held` to) and its successor allow, unless it is
    `pushed` later by its predecessor. `moment` is the sum of volume times last date, from which stock follows.
    """

    volume: float
    moment: float
    cost: float
    line: int
    day: int
    before: int
    after: int
    family: int
    cycle: int
    first: int
    count: int
    size: int
    deadline: int
    release: int
    held: int
    pinned: int
    pushed: int
    logged: int


class Family(Protocol):
    """`reach` is how many neighbouring pieces make a few pours."""

    first: int
    count: int
    reach: int
    lines: int


class Fit(Protocol):
    """By family and line. Read along a family's row, `choice` lists the lines that take it."""

    size: int
    pieces: int
    choice: int


class Line(Protocol):
    changeover: int
    changeover_done: int


class Day(Protocol):
    poured: float
    limit: float
    date: int


class Turn(Protocol):
    """By cycle and day: when the line is free after a pour on that day, and the last pour that frees it by then."""

    free: int
    latest: int


class Entry(Protocol):
    """What a move has changed: a pour, or a piece and the pour that it left."""

    pour: int
    piece: int
    source: int


class State(Protocol):
    """One record, so that functions pass a single pointer. Its tables are mostly never touched, and take no memory.

    `seen` holds, by line and day, a pour that was once there: a place from which to start looking. The move in
    hand is kept if its price and its `bias`, which steers the search, are within its `allowance`.
    """

    temperature: float
    pour: float
    changeover: float
    stock: float
    moved: float
    overflow: float
    bias: float
    allowance: float
    random: Annotated[int, np.int64]
    piece_count: int
    pour_count: int
    line_count: int
    horizon: int
    troubled_count: int
    pours_logged: int
    pieces_logged: int
    pieces: Annotated[Table[Piece], MOST_PIECES]
    troubled: Annotated[Table[int], MOST_PIECES]
    pours: Annotated[Table[Pour], MOST_POURS]
    saved: Annotated[Table[Pour], MOST_POURS]
    log: Annotated[Table[Entry], MOST_POURS]
    families: Annotated[Table[Family], MOST_FAMILIES]
    fits: Annotated[Table[Fit], MOST_FAMILIES, MOST_LINES]
    lines: Annotated[Table[Line], MOST_LINES]
    days: Annotated[Table[Day], HORIZON_DAYS + 1]
    turns: Annotated[Table[Turn], LONGEST_WAIT + 1, HORIZON_DAYS + 1]
    seen: Annotated[Table[int], MOST_LINES, HORIZON_DAYS + 1]


def layout(kind: object) -> np.dtype[np.generic]:
    """The NumPy type of an annotation."""
    if kind in (int, float):
        return np.dtype(np.int32 if kind is int else np.float64)
    if get_origin(kind) is Annotated:
        table, *shape = get_args(kind)
        return np.dtype(shape[0]) if table is int else np.dtype((layout(get_args(table)[0]), tuple(shape)))
    fields = get_type_hints(kind, include_extras=True)
    return np.dtype([(name, layout(hint)) for name, hint in fields.items()], align=True)
