"""`precast serve`, `worker` and `demo`: the web application."""

import gc
import logging
import socket
from pkgutil import resolve_name
from typing import Annotated

import typer

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.cli.app import app, database_location, opened_plant, reading
from precast.cli.output import Table, answer, tell, working

Port = Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")]
Host = Annotated[str, typer.Option(help="The address to listen on; 0.0.0.0 opens it to the network.")]
BehindProxy = Annotated[bool, typer.Option("--behind-proxy", help="Trust the headers of one HTTPS proxy in front.")]
RunsJobs = Annotated[bool, typer.Option(help="Run long jobs here, or leave them to “precast worker”.")]

THREADS = 8


@app.command()
def serve(
    port: Port = 8000, host: Host = "127.0.0.1", behind_proxy: BehindProxy = False, jobs: RunsJobs = True
) -> None:
    """Serve the web application."""
    from precast.plant.users import users

    with reading() as tx:
        if not users(tx):
            tell(Text("No one can sign in yet. Add a user: precast user add NAME --role admin"))
    _serve(host, port, behind_proxy=behind_proxy, runs_jobs=jobs)


@app.command()
def worker() -> None:
    """Run the long jobs, such as planning, of servers that were started with --no-jobs."""
    from precast.plant.background import Jobs

    with opened_plant() as plant:
        _log_to_standard_error()
        tell(Text("Waiting for jobs (Ctrl+C stops it)"))
        Jobs(plant).work()


@app.command()
def demo(
    port: Port = 8000,
    pieces: Annotated[int, typer.Option(min=1, max=200_000, help="About how many pieces the shed has.")] = 300,
    serve: Annotated[bool, typer.Option(help="Serve it once it is made.")] = True,
    host: Host = "127.0.0.1",
) -> None:
    """Fill an empty database with a made-up plant, and serve it."""
    from precast.demo.plant import prepare_demo

    with opened_plant() as plant, working(Text("Making the demo plant")):
        accounts = prepare_demo(plant, pieces)
    made_up, real = (
        Text("The demo plant is made up. Sign in as:"),
        Text("This database holds a plant, and is left as it is."),
    )
    answer(
        {"users": [account._asdict() for account in accounts]},
        made_up if accounts else real,
        Table((Text("Name"), Text("Role"), Text("Password")), accounts),
    )
    if serve:
        _serve(host, port)


def _serve(host: str, port: int, *, behind_proxy: bool = False, runs_jobs: bool = True) -> None:
    from waitress import serve

    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        where = f"{host}:{port}"
        raise BadInput(Text("Cannot listen on {where}: {cause}", where=where, cause=error.strerror)) from None
    # By name, because the pages sit above the command line and are never imported by it.
    pages = resolve_name("precast.web:create_app")(database_location(), behind_proxy=behind_proxy, runs_jobs=runs_jobs)
    gc.freeze()  # or a full collection walks all of the program in the middle of someone's page
    _log_to_standard_error()
    tell(Text("Open {address} (Ctrl+C stops it)", address=f"http://{host}:{listener.getsockname()[1]}"))
    serve(pages, sockets=[listener], threads=THREADS, clear_untrusted_proxy_headers=not behind_proxy)


def _log_to_standard_error() -> None:
    logging.basicConfig(format="%(asctime)s %(levelname)s %(name)s: %(message)s")
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # it warns of every request that waits for a thread
