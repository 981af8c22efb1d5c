"""{% cache_fragment a b %} … {% endcache_fragment %} renders its body once for each a and b.

The body sees those variables and no others, so nothing of one visitor's can reach the next.
"""

from django import template
from django.db import Error
from django.template.base import FilterExpression, NodeList, Parser, Token
from django.utils.safestring import SafeString

from actcalc.output.html_cache import HtmlCache

register = template.Library()
_fragments: HtmlCache[str] = HtmlCache()


class CacheFragmentNode(template.Node):
    def __init__(self, keys: list[FilterExpression], nodelist: NodeList) -> None:
        self.keys, self.nodelist = keys, nodelist

    def render(self, context: template.Context) -> str:
        names = [key.token for key in self.keys]
        if unknown := [name for name in names if name not in context]:
            raise template.TemplateSyntaxError(f"cache_fragment has no variable {unknown[0]!r}.")
        seen = {name: context[name] for name in names}

        def render() -> str:
            return self.nodelist.render(context.new(seen))

        try:
            return SafeString(_fragments.get((self, *seen.values()), render))
        except Error:  # The page that reports a database failure has a frame too.
            return render()


@register.tag
def cache_fragment(parser: Parser, token: Token) -> CacheFragmentNode:
    keys = [parser.compile_filter(word) for word in token.split_contents()[1:]]
    nodelist = parser.parse(["endcache_fragment"])
    parser.delete_first_token()
    return CacheFragmentNode(keys, nodelist)
