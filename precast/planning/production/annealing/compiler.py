"""Compiles the loop once, in a process of its own, so that a plan never waits past its time for the compiler.

If the planner's time runs out first, that process carries on and the next plan finds the loop in the cache.
"""

import atexit
import gc
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path
from typing import cast

import numpy as np
from numpy.typing import NDArray
from platformdirs import user_cache_path

from precast.planning.production.annealing.records import State, layout

Loop = Callable[[NDArray[np.generic], int, bool], None]

COMPILED_MODULES = ("records", "jit", "chains", "chance", "piece_moves", "pour_moves", "loop")
SILENCE_SECONDS = 15


class Compiler:
    def __init__(self) -> None:
        self.folder = cache_folder()
        self._process: subprocess.Popen[bytes] | None = None
        self._cannot_start = False

    @property
    def ready(self) -> bool:
        return (self.folder / "ready").exists()

    @property
    def failed(self) -> bool:
        ended = self._process is not None and self._process.poll() is not None
        return self._cannot_start or (ended and not self.ready)

    def start(self) -> None:
        """Does nothing if the loop is compiled, or another process is still at work on it."""
        if self.ready or self._process or self._cannot_start:
            return
        with suppress(OSError):
            if abs(time.time() - (self.folder / "working").stat().st_mtime) < SILENCE_SECONDS:
                return
        quiet = subprocess.DEVNULL
        command = [sys.executable, "-P", "-m", __name__, str(self.folder)]
        try:
            (self.folder / "working").touch()
            self._process = subprocess.Popen(command, stdin=quiet, stdout=quiet, stderr=quiet, start_new_session=True)
        except OSError:
            self._cannot_start = True

    def wait(self, go_on: Callable[[], bool]) -> Loop | None:
        self.start()
        loop = _import_loop(self.folder)
        while not self.ready:
            if self.failed or not go_on():
                return None
            time.sleep(0.02)
            self.start()
        if self._process:
            self._process.wait()
        loop(np.zeros(1, layout(State)), 0, False)
        return loop


@cache
def cache_folder() -> Path:
    """Numba's own key misses changes to the functions that the loop calls, so each version has its own folder."""
    from numba.core.codegen import get_host_cpu_features

    here = Path(__file__).parent
    stamps = [(here / f"{module}.py").stat().st_mtime_ns for module in COMPILED_MODULES]
    key = (stamps, layout(State), version("numba"), sys.version, get_host_cpu_features())
    name = f"annealer-{sha256(repr(key).encode()).hexdigest()[:16]}"
    chosen = os.environ.get("NUMBA_CACHE_DIR")
    for parent in [Path(chosen)] if chosen else [here / "__pycache__", user_cache_path("precast")]:
        with suppress(OSError):
            (parent / name).mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=parent / name).close()
            return parent / name
    folder = tempfile.mkdtemp(prefix="precast-annealer-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder)


def _import_loop(folder: Path) -> Loop:
    from numba import config

    usual, config.CACHE_DIR = config.CACHE_DIR, str(folder)
    from precast.planning.production.annealing.loop import anneal

    config.CACHE_DIR = usual
    return cast(Loop, anneal)


def _compile(folder: Path) -> None:
    gc.disable()
    from precast.planning.production.annealing.jit import compile_callees

    loop = _import_loop(folder)
    compile_callees(loop, (folder / "working").touch)
    loop(np.zeros(1, layout(State)), 0, False)
    (folder / "ready").touch()
    os._exit(0)


if __name__ == "__main__":
    _compile(Path(sys.argv[1]))
