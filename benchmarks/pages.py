"""Each everyday page with 200,000 pieces and 2 million events, beside the same page with 2,000 pieces.

python benchmarks/pages.py [POSTGRESQL_URL]
"""

from contextlib import closing
from time import perf_counter

from flask.testing import FlaskClient
from precast.web import create_app
from sqlalchemy import event, func, select
from ten_years import OPERATOR, age, fill_small, scratch_databases

from precast.plant import users
from precast.plant.transaction import Plant
from precast.store.copying import copy
from precast.store.models.events import Event
from precast.store.models.pieces import Piece

AIM = 2
ROUNDS = 9
PASSWORD = "a benchmark's password"
PAGES = {
    "admin": ["/", "/users"],
    "engineer": [
        "/", "/projects", "/projects/1", "/projects/1/marks", "/marks/1", "/non-conformities",
        "/non-conformities/figures",
    ],
    "inspector": [
        "/", "/projects/1/pieces", "/projects/1/pieces?state=stored", "/projects/1/pieces?q=P-01", "/pieces/GAL-0001",
        "/pieces?q=GAL-00", "/pieces?q=VP-01", "/checklist?stage=storage&s=GAL-0001", "/laboratory", "/lots", "/lots/1",
        "/mixes", "/curing", "/deliveries", "/yard",
    ],
    "planner": ["/", "/production", "/production/materials", "/projects/1/loads", "/projects/1/erection"],
    "site": ["/", "/site/project?id=1", "/projects/1/site", "/pieces?q=0001"],
    "auditor": ["/", "/audit", "/audit?question=signatures", "/audit?question=late", "/audit?question=events"],
}  # fmt: skip


class Server:
    def __init__(self, location: str) -> None:
        self.app = create_app(location)
        self.app.config.update(WTF_CSRF_ENABLED=False)
        self.plant: Plant = self.app.extensions["plant"]
        self.queries = 0
        event.listen(self.plant.database.engine, "before_cursor_execute", self._count)

    def size(self) -> str:
        with self.plant.reading(OPERATOR) as tx:
            pieces, events = (tx.db.scalar(select(func.count(model.id))) for model in (Piece, Event))
        return f"{pieces:,} pieces and {events:,} events"

    def signed_in(self, role: str) -> FlaskClient:
        with self.plant.writing(OPERATOR) as tx:
            users.reset_password(tx, users.user_named(tx, role), PASSWORD)
        client = self.app.test_client()
        client.post("/sign-in", data={"name": role, "password": PASSWORD})
        return client

    def timed(self, client: FlaskClient, page: str) -> tuple[float, int]:
        self.queries, start = 0, perf_counter()
        if (status := client.get(page, follow_redirects=True).status_code) != 200:
            raise SystemExit(f"{page} answered {status}")
        return perf_counter() - start, self.queries

    def _count(self, *_: object) -> None:
        self.queries += 1


def compare(small: Server, large: Server) -> None:
    print(f"{large.size()}, beside {small.size()}; the best of {ROUNDS}, taken in turn")
    print(f"{'role':10}{'page':42}{'ms':>14}{'ratio':>7}{'queries':>10}")
    ratios = []
    for role, pages in PAGES.items():
        clients = [(server, server.signed_in(role)) for server in (small, large)]
        for page in pages:
            rounds = [[server.timed(client, page) for server, client in clients] for _ in range(ROUNDS)]
            (before, few), (after, many) = map(min, zip(*rounds, strict=True))
            ratios.append(after / before)
            print(f"{role:10}{page:42}{before * 1e3:7.0f}{after * 1e3:7.0f}{after / before:7.2f}{few:5}{many:5}")
    print(f"worst ratio: {max(ratios):.2f} (aim: at most {AIM})")


def main() -> None:
    with scratch_databases(2) as (small, large):
        finished = fill_small(small)
        with closing(Plant(small)) as source, closing(Plant(large)) as target:
            copy(source.database, target.database)
        age(large, finished)
        compare(Server(small), Server(large))


if __name__ == "__main__":
    main()
