"""Whether a logo needs a tile behind it: the masthead is dark, and paper is white."""

import io

MAX_PIXELS = 4_000_000
DARK, LIGHT = 110, 215
"""Of 255. A pixel beyond these is lost on the masthead, or on paper."""


def tone_of(logo: bytes) -> str:
    """It is "dark" or "light" if much of it is. Empty if it shows on both, or cannot be read."""
    from PIL import Image  # Most sites have no logo.

    try:
        with Image.open(io.BytesIO(logo), formats=["PNG", "JPEG"]) as picture:
            if picture.width * picture.height > MAX_PIXELS:
                return "dark"  # As most are.
            grey, opacity = picture.convert("RGBA").convert("LA").split()
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        return ""
    shades = grey.histogram(mask=opacity.point(lambda level: 255 * (level > 127)))
    dark, light, shown = sum(shades[:DARK]), sum(shades[LIGHT:]), sum(shades)
    if dark > max(light, shown / 5):
        return "dark"
    return "light" if light > shown * 0.9 else ""
