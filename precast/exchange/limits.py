"""How much a file may hold. Each limit is far above any real file, and gives a quick refusal."""

from io import BytesIO
from zipfile import BadZipFile, ZipFile

from precast.calc.errors import BadInput, Problem
from precast.calc.text import Text

MEGABYTE = 2**20
TABLE_BYTES = 30 * MEGABYTE
UNPACKED_TABLE_BYTES = 200 * MEGABYTE
MODEL_BYTES = 500 * MEGABYTE
ROWS = 200_000
CELLS = 10_000_000
PIECES_IN_A_ROW = 10_000
PIECES_IN_A_FILE = 200_000


def bad_file(name: str, cause: Text) -> BadInput:
    return BadInput(Problem(cause, place=Text("{file}", file=name)))


def damaged(name: str) -> BadInput:
    return bad_file(name, Text("is damaged, cut short or protected by a password; save it again"))


def check_size(name: str, content: bytes, limit: int) -> None:
    if len(content) > limit:
        raise bad_file(name, Text("is larger than the limit of {limit} MB", limit=limit // MEGABYTE))
    if not content.strip():
        raise bad_file(name, Text("is empty"))


def open_archive(name: str, content: bytes, limit: int) -> ZipFile:
    """Python never unpacks more than the size that a member declares, so the declared sizes can be trusted."""
    try:
        archive = ZipFile(BytesIO(content))
    except (BadZipFile, NotImplementedError, ValueError):
        raise damaged(name) from None
    if sum(member.file_size for member in archive.infolist()) > limit:
        raise bad_file(name, Text("unpacks to more than the limit of {limit} MB", limit=limit // MEGABYTE))
    return archive


def unpack(name: str, archive: ZipFile, member: str) -> bytes:
    try:
        with archive.open(member) as packed:
            return packed.read(archive.getinfo(member).file_size)
    except Exception:  # each compression method has errors of its own
        raise damaged(name) from None
