"""A plant's logo, made fit for a letterhead."""

from io import BytesIO

from PIL import Image

from precast.calc.errors import BadInput
from precast.calc.text import Text
from precast.plant.files import File

LOGO_PIXELS = (900, 300)


def as_logo(picture: File) -> bytes:
    try:
        with Image.open(BytesIO(picture.data), formats=("PNG", "JPEG", "GIF", "WEBP")) as image:
            image.thumbnail(LOGO_PIXELS)
            image.convert("RGBA").save(png := BytesIO(), "PNG")
    except (OSError, ValueError, Image.DecompressionBombError):
        raise BadInput(Text("{name} is not a PNG or JPEG picture", name=picture.name)) from None
    return png.getvalue()
