"""The whole `precast import` command on a model, beside IfcOpenShell meshing that model whole on one core.

python benchmarks/model_import.py MODEL.ifc
"""

import json
import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from time import process_time

import ifcopenshell
import ifcopenshell.geom

AIM = 0.2
AIM_MB = 1024


def importing(model: Path) -> tuple[float, float, dict[str, float]]:
    """Processor seconds, peak megabytes and totals, from a new process and a new database."""
    with TemporaryDirectory() as folder:
        words = ["--db", f"{folder}/plant.db", "--user", "benchmark", "import", model, "--project", "Model", "--json"]
        with subprocess.Popen([sys.executable, "-m", "precast", *words], stdout=subprocess.PIPE) as process:
            totals = json.load(process.stdout)
            _, _, usage = os.wait4(process.pid, 0)
        if "error" in totals:
            sys.exit(totals["error"])
        megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        return usage.ru_utime + usage.ru_stime, megabytes, totals


def meshing(model: Path) -> tuple[float, int]:
    start = process_time()
    opened = ifcopenshell.open(model)
    shapes = sum(1 for _ in ifcopenshell.geom.iterate(ifcopenshell.geom.settings(), opened))
    return process_time() - start, shapes


def main(model: Path) -> None:
    seconds, megabytes, totals = importing(model)
    meshed, shapes = meshing(model)
    print(f"import: {seconds:.1f} s for {totals['pieces']} pieces of {totals['marks']} marks")
    print(f"meshing: {meshed:.1f} s for {shapes} shapes")
    print(f"ratio: {seconds / meshed:.3f} (aim: at most {AIM})")
    print(f"peak memory: {megabytes:.0f} MB (aim: under {AIM_MB})")


if __name__ == "__main__":
    main(Path(sys.argv[1])) if len(sys.argv) == 2 else sys.exit(__doc__)
