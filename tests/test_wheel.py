"""The product as it is installed, away from the checkout."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
HOMES = {"precast": "precast", "web": "precast/web", "migrations": "precast/migrations"}
USE_IT = """
import sys
from pathlib import Path
from alembic.script import ScriptDirectory
from precast.cli import main
from precast.store.schema import VERSION, alembic_config
from precast.web import create_app

assert main("--db plant.db demo --pieces 1 --no-serve".split()) == 0
assert main("--language pt calc lot results_mpa=44;45;46;47;48;49 fck_mpa=30 --pdf lot.pdf".split()) == 0
client = create_app("plant.db").test_client()
assert "Senha" in client.get("/sign-in").text and client.get("/static/precast.css").status_code == 200
scripts = ScriptDirectory.from_config(alembic_config(None))
assert scripts.get_current_head() == VERSION
loaded = [module.__file__ for name, module in sys.modules.items() if name.partition(".")[0] == "precast"]
assert all(Path(file).is_relative_to(sys.argv[1]) for file in [*loaded, scripts.dir])
"""


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    source, target = tmp_path_factory.mktemp("source"), tmp_path_factory.mktemp("installed")
    for folder in HOMES:
        shutil.copytree(ROOT / folder, source / folder, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, source)
    subprocess.run(
        [sys.executable, "-m", "build", "--wheel", "--no-isolation", source], check=True, capture_output=True
    )
    with zipfile.ZipFile(next(source.glob("dist/*.whl"))) as wheel:
        wheel.extractall(target)
    return source, target


def files_in(folder):
    return {path.relative_to(folder) for path in folder.rglob("*") if path.is_file() and path.suffix != ".pyc"}


def test_the_wheel_holds_every_file_inside_one_package(installed):
    source, target = installed
    wanted = {Path(home, file) for folder, home in HOMES.items() for file in files_in(source / folder)}
    assert {file for file in files_in(target) if not file.parts[0].endswith(".dist-info")} == wanted


def test_the_demo_pages_fonts_translations_and_migrations_work_from_the_wheel(installed, tmp_path):
    _, target = installed
    environment = os.environ | {"PYTHONPATH": str(target)}
    ran = subprocess.run([sys.executable, "-c", USE_IT, target], cwd=tmp_path, env=environment, capture_output=True)
    assert ran.returncode == 0, ran.stderr.decode()
    assert (tmp_path / "lot.pdf").read_bytes().startswith(b"%PDF")
