"""The small parts that pages are made of. The larger ones are in templates/components/."""

import html
from collections.abc import Iterable
from functools import cache

from django import template
from django.conf import settings
from django.core.exceptions import DisallowedHost
from django.forms import BoundField, CheckboxInput, Select
from django.http import HttpRequest
from django.templatetags.static import static
from django.utils.html import format_html
from django.utils.safestring import SafeString

from actcalc.i18n import languages, page_language
from actcalc.output import icons, links
from actcalc.reference import branding, countries

register = template.Library()
register.simple_tag(links.qr_code)
register.simple_tag(links.absolute, name="absolute_url")
register.simple_tag(page_language.working_language)
register.simple_tag(page_language.with_print_language)
register.simple_tag(countries.choices, name="country_choices")


@register.simple_tag
@cache
def icon(name: str) -> SafeString:
    return format_html(
        '<svg class="icon" viewBox="0 0 24 24" width="24" height="24" aria-hidden="true" '
        'fill="none" stroke="currentColor" stroke-width="1.7" stroke-linecap="round" '
        'stroke-linejoin="round"><path d="{}"/></svg>',
        icons.PATHS[name],
    )


@register.simple_tag
def bar(share: float, zero: float = 0) -> SafeString:
    """One bar of a chart whose labels and values stand beside it in a table.

    In a chart with losses, bars start at `zero`, and a negative one runs left of it, in red.
    """
    is_loss = share < 0 < zero
    width = max(100 * abs(share), 0.8) if share > 0 or is_loss else 0
    start = f' x="{100 * zero - width * is_loss:.1f}%"' if zero else ""
    at = f"{min(100 * zero, 99.5):.1f}%"
    axis = f'<line x1="{at}" x2="{at}" y2="12" stroke="#17281f" stroke-width="2"/>' if zero else ""
    return SafeString(
        '<svg class="bar" width="100%" height="12" aria-hidden="true">'
        f'<rect{start} width="{width:.1f}%" height="12" rx="3" '
        f'fill="{"#a82a1c" if is_loss else "#2f7350"}"/>{axis}</svg>'
    )


@register.filter
def listed(items: Iterable[object]) -> list[object]:
    """For `{% if %}`, to which even an empty generator is true."""
    return list(items)


@register.filter
def control(field: BoundField) -> SafeString:
    """A field's widget, styled, and tied to its hint, unit and errors for a screen reader."""
    widget = field.field.widget
    if isinstance(widget, CheckboxInput):
        style = "form-check-input"
    else:
        style = "form-select" if isinstance(widget, Select) else "form-control"
    parts = {
        "helptext": field.help_text,
        "unit": getattr(field.field, "unit", ""),
        "error": field.errors,
    }
    described = " ".join(f"{field.auto_id}_{part}" for part, shown in parts.items() if shown)
    return field.as_widget(attrs={"class": style, "aria-describedby": described or False})


@register.simple_tag
def language_links(request: HttpRequest, parameter: str = languages.PARAMETER) -> SafeString:
    """On every page, so it does without format_html: only the query is not our own."""
    return SafeString(
        "".join(
            f'<a href="{html.escape(offer.query)}" lang="{offer.code}" hreflang="{offer.code}" '
            f'rel="nofollow">{offer.name}</a>'
            for offer in languages.offers(request.GET, parameter)
        )
    )


@register.filter
def own_name(language: str) -> str:
    return dict(settings.LANGUAGES)[language]


@register.simple_tag
def preview_tags(request: HttpRequest) -> SafeString:
    """What a chat app shows beside any link to this site."""
    try:
        image = links.absolute(request, static("img/preview.png"))
    except DisallowedHost:  # The page that says so has no address to offer.
        return SafeString()
    return format_html(
        '<meta property="og:type" content="website"><meta property="og:image" content="{}">'
        '<meta name="twitter:card" content="summary_large_image">',
        image,
    )


@register.inclusion_tag("components/contact.html")
def contact_line() -> dict[str, object]:
    return {"brand": branding.current()}
