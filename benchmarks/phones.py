"""Fifty phones send their entries to one real server at once, each entry twice, as on a poor signal.

python benchmarks/phones.py [POSTGRESQL_URL]
"""

import json
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path
from time import perf_counter
from uuid import uuid4

from sqlalchemy import select
from ten_years import OPERATOR, finish_a_project, scratch_databases

from precast.plant import auditing, users
from precast.plant.pieces import pieces_of
from precast.plant.projects import projects
from precast.plant.transaction import Plant
from precast.store.models.measurements import Measurement
from precast.workflow import Role

sys.path.append(str(Path(__file__).parent.parent))
from tests.support.servers import Visitor, serving

PHONES, ENTRIES = 50, 20
PASSWORD = "a benchmark's password"


def send(phone: Visitor, server: str, serial: str) -> None:
    for number in range(ENTRIES):
        now, reading = datetime.now(UTC).isoformat(), {"measure": "level", "deviation_mm": 1, "spot": str(number)}
        work = {"type": "measure", "serial": serial, "readings": [reading]}
        entry = {"key": uuid4().hex, "by": "site", "at": now, "sent_at": now, "work": work}
        for _ in range(2):
            phone.post(f"{server}/site/entries", data={"entry": json.dumps(entry)}).raise_for_status()


def rate(phones: list[Visitor], server: str, serials: list[str]) -> float:
    started = perf_counter()
    with ThreadPoolExecutor(len(phones)) as pool:
        list(pool.map(send, phones, [server] * len(phones), serials))
    return len(phones) * ENTRIES / (perf_counter() - started)


def main() -> None:
    with scratch_databases(1) as (database,), closing(Plant(database)) as plant:
        finish_a_project(plant, "Site")
        with plant.writing(OPERATOR) as tx:
            users.add_user(tx, "site", [Role.SITE], PASSWORD, projects(tx))
            serials = [piece.serial for piece in pieces_of(tx, projects(tx)[0])]
        with serving(database) as server:
            phones = [Visitor(server, "site", PASSWORD) for _ in range(PHONES + 1)]
            alone, together = rate(phones[:1], server, serials[:1]), rate(phones[1:], server, serials[1:])
        with plant.reading(OPERATOR) as tx:
            stored = Counter(tx.db.execute(select(Measurement.piece_id, Measurement.spot)))
            verdict = auditing.verify(tx).status.value
    lost, doubled = len(phones) * ENTRIES - len(stored), stored.total() - len(stored)
    print(f"{len(stored)} entries stored, {lost} lost, {doubled} doubled; audit: {verdict}")
    print(f"{PHONES} phones: {together:.0f} entries a second, {together / alone:.2f} times the rate of one phone")


if __name__ == "__main__":
    main()
