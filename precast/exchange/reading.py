"""Any file that describes a job, read into a Job."""

from pathlib import PurePath

from precast.calc.text import Text
from precast.exchange import limits
from precast.exchange.job import NO_ANSWERS, Job, ReadingOptions
from precast.exchange.piece_list import read_piece_list
from precast.exchange.toml_job import read_toml

ENDINGS = (".csv", ".txt", ".tsv", ".xlsx", ".xls", ".ods", ".toml", ".ifc", ".ifczip")


def read_job(name: str, content: bytes, options: ReadingOptions = NO_ANSWERS) -> Job:
    """Reads a piece list, a TOML job or an IFC model. Raises BadInput with everything that is wrong with it."""
    ending = PurePath(name).suffix.lower()
    if ending in (".ifc", ".ifczip", ".zip") or b"ISO-10303-21" in content[:100]:
        from precast.exchange.ifc.reader import read_model

        job = read_model(name, content, options)
    elif ending == ".toml":
        job = read_toml(name, content)
    else:
        job = read_piece_list(name, content, options)
    if sum(listed.quantity for listed in job.marks) > limits.PIECES_IN_A_FILE:
        raise limits.bad_file(name, Text("has more than the limit of {limit} pieces", limit=limits.PIECES_IN_A_FILE))
    return job
