from collections.abc import Iterable

from django import template
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from actcalc.formatting import mass, words
from actcalc.templatetags.components import bar
from emissions.method.lines import Subtotal

register = template.Library()


@register.simple_tag
def breakdown(subtotals: Iterable[Subtotal]) -> SafeString:
    """The running total's chart. It is in Python because it is drawn at every move of a slider."""
    rows = format_html_join(
        "",
        '<tr><th scope="row">{}</th><td class="bar-cell">{}</td><td class="figure">{}</td></tr>',
        ((words(part.category), bar(part.length), mass(part.kg)) for part in subtotals),
    )
    return format_html('<table class="bars">{}</table>', rows)
