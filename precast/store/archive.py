"""The record as a ZIP file that can be checked with no database: events, attachments, documents and a manifest."""

import json
import re
import zlib
from collections.abc import Iterator, Mapping
from hashlib import sha256
from typing import IO, Any
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from sqlalchemy import Connection, select

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.store.audit import Audit, first_findings, stored_events
from precast.store.base import Json
from precast.store.chain import GENESIS, Chain, Checkpoint, canonical, digest
from precast.store.models.files import Content

FORMAT = 1
MANIFEST, EVENTS = "manifest.json", "events.jsonl"
LARGEST_UNPACKED = 50 * 2**30
LONGEST_EVENT = 2**30


def write_archive(connection: Connection, project_id: int, documents: Mapping[str, bytes], target: IO[bytes]) -> None:
    """Holds the project's events and the plant's own whole, and only the digests of other projects' events."""
    with ZipFile(target, "w", ZIP_DEFLATED) as archive:
        last = Checkpoint(0, GENESIS)
        attachments: dict[str, str] = {}
        with archive.open(EVENTS, "w", force_zip64=True) as lines:
            for event in stored_events(connection):
                if event["project_id"] in (None, project_id):
                    attachments.update(_attachments(event))
                else:
                    event = {key: event[key] for key in ("id", "project_id", "hash")} | {"digest": digest(event)}
                lines.write(f"{canonical(event)}\n".encode())
                last = Checkpoint(event["id"], event["hash"])
        for name, hashed in attachments.items():
            archive.writestr(name, connection.scalar(select(Content.data).filter_by(sha256=hashed)) or b"")
        for name, content in documents.items():
            archive.writestr(name, content)
        hashes = {name: sha256(content).hexdigest() for name, content in documents.items()}
        manifest = {"format": FORMAT, "project_id": project_id, "checkpoint": str(last), "documents": hashes}
        archive.writestr(MANIFEST, json.dumps(manifest, indent=2))


def verify_archive(source: IO[bytes], checkpoint: Checkpoint | None = None) -> Audit:
    """`checkpoint`, from a dossier that came by another way, must be part of the chain."""
    try:
        archive = ZipFile(source)
    except BadZipFile:
        raise BadInput(Text("This is not an export of the record: it is not a ZIP file, or was cut short")) from None
    with archive:
        if not {MANIFEST, EVENTS} & set(archive.namelist()):
            raise BadInput(Text("This is not an export of the record: it has no {name}", name=MANIFEST))
        if sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED:
            raise BadInput(Text("The export unpacks to more than 50 GB"))
        chain = Chain(checkpoint)
        findings = first_findings(_findings(archive, chain))
    return Audit(chain.last, findings)


def _findings(archive: ZipFile, chain: Chain) -> Iterator[Text]:
    try:
        manifest = json.loads(archive.read(MANIFEST))
        if manifest["format"] > FORMAT:
            raise BadInput(Text("The export is of a newer format than this program: upgrade precast"))
        files = dict(manifest["documents"])
        yield from _follow(archive, manifest["project_id"], chain, files)
        if str(chain.last) != manifest["checkpoint"]:
            yield Text("The events do not end at the manifest's checkpoint")
        yield from _check_files(archive, files)
    except BadInput:
        raise
    except (ValueError, LookupError, TypeError, BadZipFile, zlib.error, EOFError):
        yield Text("The manifest or the events are missing or cannot be read")


def _follow(archive: ZipFile, project_id: int, chain: Chain, files: dict[str, str]) -> Iterator[Text]:
    of_the_project = 0
    with archive.open(EVENTS) as lines:
        while line := lines.readline(LONGEST_EVENT):
            event: dict[str, Any] = json.loads(line)
            yield from chain.follow(event)
            if "changes" in event:
                files.update(_attachments(event))
                of_the_project += event["project_id"] == project_id
            elif event["project_id"] in (None, project_id):
                yield Text("Event {number} is missing", number=event["id"])
    yield from chain.end()
    if not of_the_project:
        yield Text("The export holds no event of its project")


def _check_files(archive: ZipFile, files: Mapping[str, str]) -> Iterator[Text]:
    present = {name for name in archive.namelist() if not name.endswith("/")}
    for name, recorded in files.items():
        if name not in present or _hash_of(archive, name) != recorded:
            yield Text("The file {name} is missing or was altered", name=name)
    for name in sorted(present - files.keys() - {MANIFEST, EVENTS}):
        yield Text("The file {name} is not part of the record", name=name)


def _hash_of(archive: ZipFile, name: str) -> str:
    hashed = sha256()
    with archive.open(name) as member:
        while block := member.read(2**20):
            hashed.update(block)
    return hashed.hexdigest()


def _attachments(event: Json) -> Iterator[tuple[str, str]]:
    """The path in the archive, and the hash, of each file that the event attached."""
    if '"attachment"' not in event["changes"]:
        return
    for change in json.loads(event["changes"]):
        if (change["table"], change["operation"]) == ("attachment", "insert"):
            for values in change["rows"]:
                row = dict(zip(change["columns"], values, strict=True))
                safe_name = re.sub(r"[^\w.-]+", "_", row["name"])
                yield f"attachments/{row['sha256'][:12]}-{safe_name}", row["sha256"]
