"""Stores a small demo plant in the current format, for every later release to open. A kept one is never replaced.

python -m tests.released.keep_a_plant
"""

import json
import lzma
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from sqlalchemy import func, select

from precast.demo.plant import prepare_demo
from precast.plant.transaction import Plant
from precast.store import schema
from precast.store.base import Base
from precast.store.copying import back_up

KEPT = Path(__file__).with_name(f"format-{schema.VERSION}")

if __name__ == "__main__":
    with TemporaryDirectory() as folder, closing(Plant(Path(folder, "plant.db"))) as plant:
        prepare_demo(plant, 120)
        reached = back_up(plant.database, backup := Path(folder, "backup.db"))
        with plant.database.reading() as db:
            rows = {
                name: db.scalar(select(func.count()).select_from(table)) for name, table in Base.metadata.tables.items()
            }
        with KEPT.with_suffix(".sqlite.xz").open("xb") as file:
            file.write(lzma.compress(backup.read_bytes()))
    facts = {"checkpoint": str(reached), "rows": rows}
    KEPT.with_suffix(".json").write_text(json.dumps(facts, indent=1, sort_keys=True) + "\n", encoding="utf-8")
