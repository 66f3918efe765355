"""Files that are part of the record, and uploads that are waiting to become so."""

import secrets
from collections.abc import Sequence
from datetime import timedelta
from hashlib import sha256
from pathlib import PureWindowsPath

from sqlalchemy import delete, select

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.plant.files import File
from precast.plant.refusals import NotFound
from precast.plant.transaction import Transaction
from precast.store.base import Recorded
from precast.store.models.files import Attachment, Content, PendingUpload

UPLOADS_ARE_KEPT_FOR = timedelta(days=1)


def attach(tx: Transaction, owner: Recorded, file: File, project_id: int | None = None) -> Attachment:
    """Part of a use case, whose event records it. With a project, only those who see that project can fetch it."""
    if not file.data:
        raise BadInput(Text("{name} is empty", name=file.name))
    digest = sha256(file.data).hexdigest()
    if not tx.db.scalar(select(Content.sha256).filter_by(sha256=digest)):
        tx.db.add(Content(sha256=digest, data=file.data))
    name = "".join(filter(str.isprintable, PureWindowsPath(file.name).name))[-120:] or digest[:12]
    return tx.add(
        Attachment(
            owner=owner.__tablename__,
            owner_id=owner.id,
            project_id=project_id,
            name=name,
            size=len(file.data),
            sha256=digest,
        )
    )


def attachments_of(tx: Transaction, *owners: Recorded) -> Sequence[Attachment]:
    """Of one or more rows of one table, oldest first."""
    if not owners:
        return []
    theirs = Attachment.owner_id.in_([owner.id for owner in owners])
    query = select(Attachment).filter_by(owner=owners[0].__tablename__).where(theirs).order_by(Attachment.id)
    return tx.db.scalars(query).all()


def content_of(tx: Transaction, attachment: Attachment) -> bytes:
    return tx.db.execute(select(Content.data).filter_by(sha256=attachment.sha256)).scalar_one()


def keep_for_preview(tx: Transaction, file: File) -> str:
    """Gives a token by which the same person fetches the file again, from any server."""
    tx.db.execute(delete(PendingUpload).where(PendingUpload.uploaded_at < tx.now - UPLOADS_ARE_KEPT_FOR))
    token = secrets.token_urlsafe(16)
    tx.db.add(PendingUpload(token=token, uploader=tx.actor.name, name=file.name, data=file.data, uploaded_at=tx.now))
    return token


def kept_for_preview(tx: Transaction, token: str) -> File:
    upload = tx.db.get(PendingUpload, token)
    if upload is None or upload.uploader != tx.actor.name:
        raise NotFound(Text("That upload is no longer here: send the file again"))
    return File(upload.name, upload.data)
