"""The page that all the tools share."""

from collections.abc import Callable, Iterable, Mapping
from functools import wraps
from typing import Any
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from actcalc.forms.base import Form
from actcalc.i18n import formatting
from actcalc.method.problems import InputError
from actcalc.output import exports, links
from actcalc.system import rate_limits
from trees.findings.parts import Findings

NOT_INPUT = ("export", "add", "remove")


def query_or_example(
    request: HttpRequest, example: Mapping[str, Any], known: Iterable[str]
) -> Mapping[str, Any]:
    """A link that names none of the tool's fields, such as a campaign's, opens the example."""
    if not request.GET.keys().isdisjoint(known):
        return request.GET
    return {
        n: formatting.as_typed(v) if isinstance(v, int | float) else v for n, v in example.items()
    }


def found_by(form: Form, find: Callable[[], Findings]) -> Findings | None:
    """None, with the reasons among the form's errors, if the answers cannot be used."""
    if not form.is_valid():
        return None
    try:
        return find()
    except InputError as error:
        for problem in error.problems:
            form.report(problem)
        return None


def tool_page(
    request: HttpRequest, name: str, findings: Findings | None, **context: Any
) -> HttpResponse:
    if findings and (extension := request.GET.get("export")):
        with rate_limits.heavy_work(request, rate_limits.DOWNLOADS):
            return exports.table_download(name, extension, *findings.exports())
    return render(
        request, f"trees/tools/{name}.html", context | findings_context(request, findings)
    )


def findings_context(request: HttpRequest, findings: Findings | None) -> dict[str, Any]:
    removed = f"{request.GET.get('remove')}-"
    query = urlencode(
        {
            k: v
            for k, v in request.GET.items()
            if v and k not in NOT_INPUT and not k.startswith(removed)
        }
    )
    return {
        "findings": findings,
        "query": f"{query}&" if query else "",
        "link": links.absolute(request, f"{request.path}?{query}".rstrip("?")),
    }


def unlisted_with_slug(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """Somebody's own figures stay out of search engines and shared caches."""

    @wraps(view)
    def marked(request: HttpRequest, slug: str = "") -> HttpResponse:
        return links.keep_private(view(request, slug)) if slug else view(request)

    return marked
