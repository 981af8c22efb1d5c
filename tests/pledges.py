"""A pledge, its plantings and its counts, as their owner and the field team enter them."""

import io
from urllib.parse import urlsplit

from PIL import Image

from tests.examples import begin_event

PLOTS = [(25, 18), (25, 20), (20, 9), (30, 24)]
"""Of 500 planted, 355 are alive, from 282 to 428."""
NEAR_HOA_BINH = "20.81234, 105.33789"


def pledge(visitor, **typed):
    """From an event's new result. The visitor is left on the record's page."""
    begin_event(visitor).press("See the trees").follow("Pledge these trees")
    typed = {"trees": "500", "due": "2025-06-01", "country": "VN"} | typed
    return visitor.press("Save the pledge", typed)


def plant(visitor, **typed):
    usual = {"date": "2024-05-03", "site": "Ba Vi", "species": "tectona-grandis", "trees": "500"}
    visitor.follow("Add a planting").press("Save the planting", usual | typed)
    return visitor.press("Yes, save it") if "Not saved yet" in visitor.text else visitor


def count(visitor, plots=PLOTS, **typed):
    rows = {
        f"plots-{row}-{name}": str(value)
        for row, plot in enumerate(plots)
        for name, value in zip(("checked", "alive"), plot, strict=True)
    }
    typed = {"date": "2025-05-03"} | rows | typed
    return visitor.follow("Count these trees").press("Save the count", typed)


def link(visitor, field):
    return urlsplit(visitor.page.select_one(f"#{field}")["value"]).path


def picture(size=(60, 40), kind="JPEG", **options):
    """Red on the left and blue on the right."""
    image, file = Image.new("RGB", size, "blue"), io.BytesIO()
    image.paste("red", (0, 0, size[0] // 2, size[1]))
    image.save(file, kind, **options)
    return upload(file.getvalue())


def upload(content, name="photo.jpg"):
    file = io.BytesIO(content)
    file.name = name
    return file
