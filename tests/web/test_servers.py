"""Two servers and a worker, as processes on one database."""

import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from precast.plant.checklists import inspect
from precast.workflow import Stage
from tests.support.production import Casting
from tests.support.servers import Visitor, running, serving


@pytest.fixture
def servers(database, account):
    account("admin")
    with serving(database, "--no-jobs") as one, serving(database, "--no-jobs") as other:
        yield one, other


def test_two_servers_and_a_worker_behave_as_one(servers, database, works, account, fixtures):
    one, other = servers
    engineer, inspector, planner = (Visitor(one, *account(role)) for role in ("engineer", "inspector", "planner"))

    piece_list = (fixtures / "lists/pecas.csv").read_bytes()
    preview = engineer.post(f"{one}/import", data={"project": "Shed"}, files={"file": ("pecas.csv", piece_list)})
    assert engineer.post(other + preview.headers["Location"], data={"project": "Shed"}).status_code == 303
    assert engineer.post(f"{one}/release", data={"mark": 1}).status_code == 303
    assert inspector.get(f"{one}/files/1").content == piece_list

    with works.writing() as tx:
        inspect(tx, Stage.REINFORCEMENT, ["SHE-0001"])
        inspect(tx, Stage.MOULD, ["SHE-0001"])
    with ThreadPoolExecutor(6) as pool:
        casts = pool.map(lambda at: inspector.post(f"{at}/steps/cast", data={"s": "SHE-0001", "lot": "L"}), servers * 3)
        assert sorted(answer.status_code for answer in casts) == [303] + [409] * 5

    Casting(works).add_line()
    proposal = planner.post(f"{one}/production/plans", data={"seconds": 1}).headers["Location"]
    assert planner.get(f"{other}/jobs/1").json()["words"] == "Waiting for its turn"
    with running(database, "worker"):
        for _ in range(1500):
            if planner.get(f"{other}/jobs/1").json()["finished"]:
                break
            time.sleep(0.2)
    assert "Adopt this plan" in planner.get(other + proposal).text
    assert planner.get(f"{one}/health").json() == {"status": "pass"}
