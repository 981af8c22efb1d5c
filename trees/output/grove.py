"""Draws a planting plan, or how a pledge is going, as a grove."""

import math
from dataclasses import dataclass
from itertools import accumulate, pairwise

from django.utils.html import format_html
from django.utils.safestring import SafeString

from trees.method.follow_up import Progress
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
SEEDLING = ("M0 0v-20", "M0-18c-2-14 6-22 19-22 0 14-6 22-19 22C-13-16-18-22-18-33-6-33 0-28 0-18Z")
OUTLINES = {
    "Pinaceae": CONIFER,
    "Cupressaceae": CONIFER,
    "Araucariaceae": CONIFER,
    "Rhizophoraceae": MANGROVE,
}


def _living(outline: tuple[str, str], green: str) -> str:
    trunk, crown = outline
    return (
        f'<path d="{trunk}" stroke="#6b4a2b" stroke-width="3" fill="none"/>'
        f'<path d="{crown}" fill="{green}" stroke="#f4f8ee" stroke-linejoin="round"/>'
    )


# They differ in shape too, for a black-and-white printer.
STATES = {
    "alive": _living(BROADLEAF, GREENS[0]),
    "uncounted": _living(SEEDLING, GREENS[1]),
    "lost": '<path d="M0 0v-34m0 18-8-8m8 1 7-8" stroke="#8a6a48" stroke-width="3" fill="none"/>',
    "unplanted": f'<path d="M0 0v-17{BROADLEAF[1]}" stroke="#74806f" stroke-width="1.5" '
    'stroke-dasharray="3 3" fill="#faf8f1"/>',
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
    shapes = [_of_species(tree, colour) for _, colour, tree in places]
    return Grove(_in_rows(shapes, per_row), trees_each)


def draw_progress(progress: Progress, per_row: int = 15) -> Grove:
    """A state with any trees at all is drawn at least once."""
    counts = {state: getattr(progress, state) or 0 for state in STATES}
    trees_each = _round_unit(sum(counts.values()) / MAX_DRAWN)
    # Rounding the running sum keeps the whole grove to its size.
    edges = [round(total / trees_each) for total in accumulate(counts.values(), initial=0)]
    shapes = [
        STATES[state]
        for state, (start, end) in zip(counts, pairwise(edges), strict=True)
        for _ in range(max(end - start, bool(counts[state])))
    ]
    return Grove(_in_rows(shapes, per_row), trees_each)


def draw_tree(tree: Tree, colour: int = 0) -> SafeString:
    return _alone(_of_species(tree, colour))


def draw_state(state: str) -> SafeString:
    return _alone(STATES[state])


def _in_rows(shapes: list[str], per_row: int) -> SafeString:
    rows = max(1, math.ceil(len(shapes) / per_row))
    across = max(1, math.ceil(len(shapes) / rows))
    gap = min(56, (WIDTH - 40) / (across + 0.5))
    height = 84 + 30 * (rows - 1)
    trees = []
    for index, shape in enumerate(shapes):
        row, column = divmod(index, across)
        in_row = min(across, len(shapes) - row * across)
        x = WIDTH / 2 + (column - (in_row - 1) / 2 + (row % 2 - 0.5) / 2 * (rows > 1)) * gap
        sway = math.sin(index * 12.9898)
        at = f"translate({x + 3 * sway:.0f} {70 + 30 * row}) scale({1 + 0.12 * sway:.2f})"
        trees.append(f'<g transform="{at}">{shape}</g>')
    return format_html(
        '<svg class="grove" viewBox="0 0 {0} {1}" width="{0}" height="{1}" aria-hidden="true">'
        '<path d="M0 {1}Q20 54 160 54H440Q580 54 600 {1}Z" fill="#dde8cf"/>{2}</svg>',
        WIDTH,
        height,
        SafeString("".join(trees)),
    )


def _alone(shape: str) -> SafeString:
    return SafeString(
        '<svg class="tree" viewBox="-24 -58 48 60" width="32" height="40" '
        f'aria-hidden="true">{shape}</svg>'
    )


def _of_species(tree: Tree, colour: int) -> str:
    return _living(OUTLINES.get(tree.family, BROADLEAF), GREENS[colour % len(GREENS)])


def _round_unit(least: float) -> int:
    """The first of 1, 2, 5, 10, 20 … that reaches `least`."""
    power = 10 ** max(0, math.floor(math.log10(least))) if least > 0 else 1
    return next(int(step * power) for step in (1, 2, 5, 10) if step * power >= least)
