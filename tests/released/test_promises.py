"""What a release offered stays offered, and what it stored still opens."""

import json
import lzma
from pathlib import Path

import pytest
from sqlalchemy import func, select

from precast.store import schema
from precast.store.base import Base
from precast.store.models.projects import Revision
from tests.released.surface import offered, promised
from tests.support.crawler import crawl

HERE = Path(__file__).parent
FORMATS = sorted(file.stem for file in HERE.glob("format-*.json"))


def test_no_public_name_verb_or_route_disappears(app):
    assert sorted(promised() - offered(app)) == []


def test_all_that_is_offered_is_in_the_snapshot(app):
    assert sorted(offered(app) - promised()) == [], "run: python -m tests.released.surface"


def test_the_current_format_has_its_plant():
    assert f"format-{schema.VERSION}" in FORMATS, "run: python -m tests.released.keep_a_plant"


@pytest.mark.parametrize("name", FORMATS)
def test_a_plant_stored_by_a_release_opens_whole(name, precast, works, client_of, tmp_path):
    stored = json.loads((HERE / f"{name}.json").read_text(encoding="utf-8"))
    (backup := tmp_path / "backup.db").write_bytes(lzma.decompress((HERE / f"{name}.sqlite.xz").read_bytes()))
    assert precast("restore", backup).code == 0

    assert precast("audit", "verify", "--checkpoint", stored["checkpoint"], "--json").json["status"] == "pass"
    with works.reading() as tx:
        rows = {
            table: tx.db.scalar(select(func.count()).select_from(Base.metadata.tables[table]))
            for table in stored["rows"]
        }
        assert rows == stored["rows"]
        assert all(each.design.name and each.settings and each.reason for each in tx.db.scalars(select(Revision)))
    visits = crawl(client_of("engineer", "pt_BR"), skip=lambda url: "calculat" in url)
    assert [each.url for each in visits if each.response.status_code != 200] == []
