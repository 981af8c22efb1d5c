"""Draws a planting plan as a grove."""

import math
from dataclasses import dataclass

from django.utils.html import format_html
from django.utils.safestring import SafeString

from trees.method.planting import Plan
from trees.method.species import Tree

MAX_DRAWN = 60
WIDTH = 600
GREENS = ["#2f7350", "#6b9e4b", "#1d5240", "#9aa83f", "#3f8f78", "#b8862f"]
# Each outline stands on (0, 0): a trunk, then a crown.
CONIFER = ("M0 0v-12", "M0-56 10-39H6l9 15h-5l9 15h-38l9-15h-5l9-15h-4Z")
BROADLEAF = ("M0 0v-22m0 9 6-7", "M-9-17a11 11 0 0 1-5-20 14 14 0 0 1 28 0 11 11 0 0 1-5 20Z")
MANGROVE = (
    "M0-26V0m0-13q-10 1-12 13m12-13q10 1 12 13",
    "M-13-22a9 9 0 0 1 0-17 14 11 0 0 1 26 0 9 9 0 0 1 0 17Z",
)
OUTLINES = {
    "Pinaceae": CONIFER,
    "Cupressaceae": CONIFER,
    "Araucariaceae": CONIFER,
    "Rhizophoraceae": MANGROVE,
}


@dataclass(frozen=True)
class Grove:
    svg: SafeString
    trees_each: int
    """How many real trees one drawn tree stands for."""


def draw_grove(plan: Plan, per_row: int = 15) -> Grove:
    trees_each = _round_unit(plan.count / MAX_DRAWN)
    # Spread each species evenly, so that a mix looks mixed.
    places = sorted(
        ((place + 0.5) / drawn, colour, stand.tree)
        for colour, stand in enumerate(plan.stands)
        for drawn in [math.ceil(stand.count / trees_each)]
        for place in range(drawn)
    )
    rows = max(1, math.ceil(len(places) / per_row))
    across = max(1, math.ceil(len(places) / rows))
    gap = min(56, (WIDTH - 40) / (across + 0.5))
    height = 84 + 30 * (rows - 1)
    trees = []
    for index, (_, colour, tree) in enumerate(places):
        row, column = divmod(index, across)
        in_row = min(across, len(places) - row * across)
        x = WIDTH / 2 + (column - (in_row - 1) / 2 + (row % 2 - 0.5) / 2 * (rows > 1)) * gap
        sway = math.sin(index * 12.9898)
        trees.append(_tree(tree, colour, x + 3 * sway, 70 + 30 * row, 1 + 0.12 * sway))
    svg = format_html(
        '<svg class="grove" viewBox="0 0 {0} {1}" width="{0}" height="{1}" aria-hidden="true">'
        '<path d="M0 {1}Q20 54 160 54H440Q580 54 600 {1}Z" fill="#dde8cf"/>{2}</svg>',
        WIDTH,
        height,
        SafeString("".join(trees)),
    )
    return Grove(svg, trees_each)


def draw_tree(tree: Tree, colour: int = 0) -> SafeString:
    return format_html(
        '<svg class="tree" viewBox="-24 -58 48 60" width="32" height="40" '
        'aria-hidden="true">{}</svg>',
        _tree(tree, colour, 0, 0, 1),
    )


def _tree(tree: Tree, colour: int, x: float, y: float, size: float) -> SafeString:
    trunk, crown = OUTLINES.get(tree.family, BROADLEAF)
    return SafeString(
        f'<g transform="translate({x:.0f} {y:.0f}) scale({size:.2f})">'
        f'<path d="{trunk}" stroke="#6b4a2b" stroke-width="3" fill="none"/>'
        f'<path d="{crown}" fill="{GREENS[colour % len(GREENS)]}" stroke="#f4f8ee" '
        'stroke-linejoin="round"/></g>'
    )


def _round_unit(least: float) -> int:
    """The first of 1, 2, 5, 10, 20 … that reaches `least`."""
    power = 10 ** max(0, math.floor(math.log10(least))) if least > 0 else 1
    return next(int(step * power) for step in (1, 2, 5, 10) if step * power >= least)
