"""`precast`, or `python -m precast`: the command line as a process of its own."""

import gc
import os
import sys


def run() -> None:
    # Our matrices are small, and most commands are short: BLAS threads and early collections only delay them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(200_000, 50, 20)
    from precast.cli import main

    code = main()
    gc.freeze()
    sys.exit(code)


if __name__ == "__main__":
    run()
