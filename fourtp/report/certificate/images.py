"""A laboratory's logo or accreditation mark."""

import hashlib
import io
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from fourtp.core import InputError, Origin, StrPath, ignoring
from fourtp.io.text import read_bytes

MAX_BYTES = 2_000_000
MAX_SIDE = 5000  # pixels in the file
_KEPT_SIDE = 800  # 500 dots per inch at the widest that it is printed
_CURE = "save it again as PNG or JPEG"


@dataclass(frozen=True)
class Image:
    png: bytes = field(repr=False)
    width: int
    height: int
    origin: Origin

    def fitted(self, width: float, height: float) -> tuple[float, float]:
        """The largest size within this box that keeps its shape."""
        scale = min(width / self.width, height / self.height)
        return scale * self.width, scale * self.height


def load_image(path: StrPath) -> Image:
    """It is stored afresh in RGB on white, which every format shows alike, and which holds nothing but pixels."""
    import PIL.Image

    name, data = str(Path(path)), read_bytes(path, MAX_BYTES)
    too_large = InputError(f"{name}: the image is more than {MAX_SIDE} pixels wide or high; scale it down")
    try:
        with ignoring(module="PIL"), PIL.Image.open(io.BytesIO(data), formats=["PNG", "JPEG"]) as opened:
            picture = _on_white(opened) if max(opened.size) <= MAX_SIDE else None
    except PIL.Image.DecompressionBombError:
        raise too_large from None
    except PIL.UnidentifiedImageError:
        raise InputError(f"{name}: this is no PNG or JPEG image; {_CURE}") from None
    except (OSError, ValueError, SyntaxError):
        raise InputError(f"{name}: the image is damaged or cut short; {_CURE}") from None
    if picture is None:
        raise too_large
    picture.thumbnail((_KEPT_SIDE, _KEPT_SIDE))
    stream = io.BytesIO()
    picture.save(stream, "PNG")
    return Image(stream.getvalue(), picture.width, picture.height, Origin(name, hashlib.sha256(data).hexdigest()))


def _on_white(opened: Any) -> Any:
    import PIL.Image
    import PIL.ImageOps

    upright = PIL.ImageOps.exif_transpose(opened)
    if upright.mode.startswith("I"):  # 16 bits of grey, which a plain conversion would clip
        upright = upright.convert("I").point(lambda level: level / 257).convert("L")
    layer = upright.convert("RGBA")
    picture = PIL.Image.new("RGB", layer.size, "white")
    picture.paste(layer, mask=layer)
    return picture
