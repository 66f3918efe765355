"""Where each kind of work plugs into the shared pages: menus, tabs, to-do lists, panels, and links from refusals."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import Generic, NamedTuple, TypeVar

from markupsafe import Markup

from precast.calc.checks import Status
from precast.calc.text import Choice, Text, label, shortened
from precast.plant.refusals import Lack, Where
from precast.plant.transaction import Transaction
from precast.store.models.pieces import Piece
from precast.store.models.projects import Project
from precast.workflow import Role

from .access import may_follow

Subject = TypeVar("Subject")
MOST_SUBJECTS_NAMED = 6


class Group(Choice):
    TOP = "top", ""
    PLANT = "plant", label("Plant")
    QUALITY = "quality", label("Quality")
    ENGINEERING = "engineering", label("Engineering")
    ADMINISTRATION = "administration", label("Administration")


class Link(NamedTuple):
    """It is shown to those who may open its endpoint. Lower orders come first."""

    order: int
    title: Text
    endpoint: str


MENU: dict[Group, list[Link]] = {group: [] for group in Group}
PROJECT_TABS: list[Link] = []
PROJECT_DOCUMENTS: list[Link] = []
PIECE_ACTIONS: list[Link] = []


class Todo(NamedTuple):
    """`place` is the project's name, or None for the plant's own work. `tone` says how urgent it is."""

    text: Text
    url: str
    place: str | None = None
    tone: Status = Status.PASS


TodoFinder = Callable[[Transaction], Iterable[Todo]]
_todo_finders: list[tuple[tuple[Role, ...], TodoFinder]] = []


def todo(*roles: Role) -> Callable[[TodoFinder], TodoFinder]:
    def register(finder: TodoFinder) -> TodoFinder:
        _todo_finders.append((roles, finder))
        return finder

    return register


def todos(tx: Transaction) -> list[Todo]:
    return [found for roles, finder in _todo_finders if tx.may(*roles) for found in finder(tx)]


class Panels(Generic[Subject]):
    """Parts of a page. Each renders its own template for the page's subject, or gives nothing."""

    def __init__(self) -> None:
        self._panels: list[tuple[int, Callable[[Transaction, Subject], str | None]]] = []

    def add(self, order: int) -> Callable[[Callable[[Transaction, Subject], str | None]], None]:
        return lambda panel: self._panels.append((order, panel))

    def render(self, tx: Transaction, subject: Subject) -> Markup:
        in_order = sorted(self._panels, key=lambda entry: entry[0])
        return Markup("".join(panel(tx, subject) or "" for _, panel in in_order))


PIECE_PANELS = Panels[Piece]()
PROJECT_PANELS = Panels[Project]()

# For each kind of `Where`, the page at which it is made good, from the keys of everything that lacks it.
REMEDIES: dict[str, Callable[[list[str | int]], str]] = {}


class Reason(NamedTuple):
    text: Text
    url: str | None


def reasons_for(lacks: Iterable[Lack], *, named: bool = True) -> list[Reason]:
    """Says once what many pieces lack, with one link for them all."""
    alike: dict[str, list[Lack]] = defaultdict(list)
    for lack in lacks:
        alike[str(lack.what)].append(lack)
    return [_reason(same, named=named) for same in alike.values()]


def _reason(lacks: list[Lack], *, named: bool) -> Reason:
    subjects = shortened([lack.subject for lack in lacks if lack.subject and named], MOST_SUBJECTS_NAMED)
    text = Text("{where}: {cause}", where=subjects, cause=lacks[0].what) if subjects else lacks[0].what
    places: list[Where] = list(dict.fromkeys(lack.where for lack in lacks if lack.where))
    remedy = REMEDIES.get(places[0].kind) if places else None
    url = remedy([place.key for place in places]) if remedy else None
    return Reason(text, url if url and may_follow(url) else None)
