"""Where trees were planted, as dots on the land."""

import math
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from actcalc.output.base_map import BaseMap, Size
from actcalc.output.map_labels import MapLabel, labels_on
from trees.method.positions import Position

ON_PAPER, SMALL, LARGE = Size(180, 130, 130), Size(400, 220, 300), Size(480, 260, 380)
MAX_LABELS = 8
DOT = "#236443"


class Site(NamedTuple):
    position: Position
    name: str
    trees: int


def site_map(sites: Iterable[Site], size: Size = SMALL) -> SafeString:
    """Sites that fall on one spot share a dot. Empty if there is none."""
    sites = sorted(sites, key=lambda site: -site.trees)
    if not sites:
        return SafeString()
    base = BaseMap.fitting([site.position for site in sites], size)
    trees: Counter[tuple[int, int]] = Counter()
    names: dict[str, tuple[int, int]] = {}
    for site in sites:
        x, y = map(round, base.at(site.position))
        trees[x, y] += site.trees
        names.setdefault(site.name, (x, y))
    most = max(trees.values())
    radius = {spot: 3 + 3 * math.sqrt(count / most) for spot, count in trees.items()}
    labels = [MapLabel(name, at, radius[at], 13) for name, at in names.items() if name]
    dots = ((x, y, f"{r:.1f}") for (x, y), r in radius.items())
    marks = format_html(
        '<g fill="{}" stroke="#fff" stroke-width="1.2">{}</g>{}',
        DOT,
        format_html_join("", '<circle cx="{}" cy="{}" r="{}"/>', dots),
        labels_on(base, labels[:MAX_LABELS]),
    )
    return base.svg(marks, _("A map of where the trees were planted."))
