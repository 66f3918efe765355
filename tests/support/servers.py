"""Real `precast` processes, and a client that speaks HTTP to them on loopback."""

import re
import subprocess
import sys
from contextlib import contextmanager

import httpx


@contextmanager
def running(database, *words):
    """Gives the first line that the command prints, which it prints once it is ready."""
    command = [sys.executable, "-u", "-m", "precast", "--db", database, *words]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield process.stdout.readline()
        finally:
            process.terminate()


@contextmanager
def serving(database, *options):
    with running(database, "serve", "--port", "0", *options) as line:
        yield re.search(r"http://\S+", line)[0]


class Visitor(httpx.Client):
    """Keeps its cookies from one server to another, as a browser behind one proxy does."""

    def __init__(self, server, name, password):
        super().__init__(headers={"Accept-Language": "en"}, timeout=120, trust_env=False)
        self._take_token(f"{server}/sign-in")
        assert self.post(f"{server}/sign-in", data={"name": name, "password": password}).status_code == 303
        self._take_token(f"{server}/account")

    def _take_token(self, page):
        self.headers["X-CSRFToken"] = re.search(r'name="csrf_token" value="([^"]+)"', self.get(page).text)[1]
