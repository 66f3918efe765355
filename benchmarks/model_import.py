"""The whole `precast import` command on a model, beside IfcOpenShell meshing that model whole on one core.

python benchmarks/model_import.py MODEL.ifc
"""

import json
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from time import process_time

import ifcopenshell
import ifcopenshell.geom
from commands import precast

AIM = 0.2
AIM_MB = 1024


def meshing(model: Path) -> tuple[float, int]:
    start = process_time()
    opened = ifcopenshell.open(model)
    shapes = sum(1 for _ in ifcopenshell.geom.iterate(ifcopenshell.geom.settings(), opened))
    return process_time() - start, shapes


def main(model: Path) -> None:
    with TemporaryDirectory() as folder:
        seconds, megabytes, output = precast("--db", f"{folder}/plant.db", "import", model, "--project", "M", "--json")
    totals = json.loads(output)
    meshed, shapes = meshing(model)
    print(f"import: {seconds:.1f} s for {totals['pieces']} pieces of {totals['marks']} marks")
    print(f"meshing: {meshed:.1f} s for {shapes} shapes")
    print(f"ratio: {seconds / meshed:.3f} (aim: at most {AIM})")
    print(f"peak memory: {megabytes:.0f} MB (aim: under {AIM_MB})")


if __name__ == "__main__":
    main(Path(sys.argv[1])) if len(sys.argv) == 2 else sys.exit(__doc__)
