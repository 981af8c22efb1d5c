"""Charts as SVG, styled by attributes alone so that they print and obey the content policy."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from actcalc.i18n.formatting import number

WIDTH, HEIGHT = 420, 240
TOP, RIGHT, BOTTOM, LEFT = 26, 404, 196, 58
# A line is told from the others by its dashes as well as its colour.
STROKES = [
    ("#2f7350", "none"),
    ("#9a5b17", "7 4"),
    ("#27608a", "2 4"),
    ("#6b3f75", "10 3 2 3"),
    ("#17281f", "14 4"),
    ("#a82a1c", "3 2"),
    ("#5b7a1e", "1 6"),
    ("#0f6b6b", "7 3 7 9"),
    ("#7a4a0b", "2 2 2 8"),
]
INK, RULE, BAND = "#46564c", "#dcdccf", "#7fae6b55"


@dataclass(frozen=True)
class Series:
    label: str
    points: Sequence[tuple[float, float]]


@dataclass(frozen=True)
class Axis:
    ticks: Sequence[float]
    start: float
    end: float

    @classmethod
    def covering(cls, low: float, high: float, start: float, end: float) -> "Axis":
        span = max(high - low, 1e-9) if high > low else 1
        power = 10 ** math.floor(math.log10(span / 6))
        step = next(m * power for m in (1, 2, 5, 10) if span / (m * power) <= 6)
        first = math.floor(low / step)
        last = max(math.ceil((low + span) / step - 1e-9), first + 1)
        return cls([n * step for n in range(first, last + 1)], start, end)

    def at(self, value: float) -> str:
        share = (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return f"{self.start + share * (self.end - self.start):.1f}"


def line_chart(series: Sequence[Series], x_title: str, y_title: str) -> SafeString:
    """Lines from zero. The page gives the same values in a table."""
    xs, ys = zip(*(point for one in series for point in one.points), strict=True)
    x = Axis.covering(min(xs), max(xs), LEFT, RIGHT)
    y = Axis.covering(min(0, *ys), max(ys), BOTTOM, TOP)
    paths = (" ".join(f"{x.at(a)},{y.at(b)}" for a, b in one.points) for one in series)
    lines = SafeString("".join(_line(points, style) for style, points in enumerate(paths)))
    x_labels = [(x.at(tick), number(tick)) for tick in x.ticks]
    legend = _legend(series) if len(series) > 1 else ""
    return format_html("{}{}", frame(lines, x_labels, y, x_title, y_title), legend)


def band_chart(
    centre: Series, low: Series, high: Series, level: Series, x_title: str, y_title: str
) -> SafeString:
    """A line in its range, against a level. The band is cut off well above that level."""
    xs, ys = zip(*centre.points, strict=True)
    height = level.points[0][1]
    x = Axis.covering(min(xs), max(xs), LEFT, RIGHT)
    y = Axis.covering(0, max(2 * height, min(max(ys), 3 * height)), BOTTOM, TOP)

    def path(points: Iterable[tuple[float, float]]) -> str:
        return " ".join(f"{x.at(a)},{y.at(min(b, y.ticks[-1]))}" for a, b in points)

    marks = format_html(
        '<polygon points="{}" fill="{}"/>{}{}',
        path([*high.points, *reversed(low.points)]),
        BAND,
        _line(path(point for point in centre.points if point[1] <= y.ticks[-1]), 0),
        _line(path(level.points), 1),
    )
    x_labels = [(x.at(tick), number(tick)) for tick in x.ticks]
    band = format_html(
        '<li><svg width="30" height="10" aria-hidden="true"><path d="M0 0H30V10H0Z" fill="{}"/>'
        "</svg> {}</li>",
        BAND,
        low.label,
    )
    return format_html(
        "{}{}", frame(marks, x_labels, y, x_title, y_title), _legend([centre, level], band)
    )


def _line(points: str, style: int) -> SafeString:
    return format_html(
        '<polyline points="{}" fill="none" stroke="{}" stroke-dasharray="{}" stroke-width="2.5"/>',
        points,
        *STROKES[style % len(STROKES)],
    )


def dots_in_band(
    values: Sequence[float],
    band: tuple[float, float],
    levels: Mapping[str, float],
    x_title: str,
    y_title: str,
) -> SafeString:
    """Numbered values against a range, with a line across for each of `levels`."""
    y = Axis.covering(min(*values, *band), max(*values, *band), BOTTOM, TOP)
    x = Axis([0, len(values) + 1], LEFT, RIGHT)
    area = f"M{LEFT} {y.at(band[0])}H{RIGHT}V{y.at(band[1])}H{LEFT}Z"
    lines = format_html_join(
        "",
        '<path d="{}" stroke="{}" stroke-dasharray="{}" stroke-width="2"/>',
        (
            (f"M{LEFT} {y.at(level)}H{RIGHT}", *STROKES[i])
            for i, level in enumerate(levels.values())
        ),
    )
    dots = format_html_join(
        "", '<circle cx="{}" cy="{}" r="4"/>', ((x.at(n), y.at(v)) for n, v in enumerate(values, 1))
    )
    marks = format_html('<path d="{}" fill="#7fae6b" opacity=".22"/>{}{}', area, lines, dots)
    labels = [(x.at(n), str(n)) for n in range(1, len(values) + 1, len(values) // 12 + 1)]
    legend = _legend([Series(label, ()) for label in levels])
    return format_html("{}{}", frame(marks, labels, y, x_title, y_title), legend)


def frame(
    marks: str, x_labels: Iterable[tuple[str, str]], y: Axis, x_title: str, y_title: str
) -> SafeString:
    scale = 1000 ** max(0, math.floor(math.log10(max(y.ticks[-1], 1)) - 3) // 3)
    rules = "".join(
        f'<path d="M{LEFT} {y.at(tick)}H{RIGHT}" stroke="{RULE}"/><text x="{LEFT - 6}" '
        f'y="{y.at(tick)}" dy="4" text-anchor="end">{number(tick / scale)}</text>'
        for tick in y.ticks
    )
    labels = format_html_join(
        "",
        '<text x="{}" y="{}" text-anchor="middle">{}</text>',
        ((at, BOTTOM + 17, text) for at, text in x_labels),
    )
    return format_html(
        '<svg class="chart" viewBox="0 0 {width} {height}" width="{width}" height="{height}" '
        'role="img" aria-label="{y_title}, {x_title}" font-size="13" fill="{ink}">{rules}{labels}'
        '<text x="0" y="15">{y_title}</text>'
        '<text x="{middle}" y="{foot}" text-anchor="middle">{x_title}</text>{marks}</svg>',
        width=WIDTH,
        height=HEIGHT,
        ink=INK,
        rules=SafeString(rules),
        labels=labels,
        marks=marks,
        x_title=x_title,
        y_title=y_title if scale == 1 else f"{y_title} × {number(scale)}",
        middle=(LEFT + RIGHT) // 2,
        foot=HEIGHT - 8,  # Khmer and Burmese hang far below the line.
    )


def _legend(series: Sequence[Series], more: str = "") -> SafeString:
    items = format_html_join(
        "",
        '<li><svg width="30" height="10" aria-hidden="true"><path d="M0 5H30" stroke="{}" '
        'stroke-dasharray="{}" stroke-width="2.5"/></svg> {}</li>',
        ((*STROKES[i % len(STROKES)], one.label) for i, one in enumerate(series)),
    )
    return format_html('<ul class="legend">{}{}</ul>', items, more)
