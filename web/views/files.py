"""Attachments, served only as downloads."""

from flask import Blueprint
from werkzeug import Response

from precast.plant.attachments import content_of
from precast.store.models.files import Attachment

from ..access import EVERYONE, allowed
from ..context import reading
from ..responses import download

blueprint = Blueprint("files", __name__)


@blueprint.get("/files/<int:attachment_id>")
@allowed(*EVERYONE)
def fetch(attachment_id: int) -> Response:
    tx = reading()
    attachment = tx.get(Attachment, attachment_id)
    return download(attachment.name, content_of(tx, attachment))
