"""The search on the front page. Each table's admin says which of its rows are meant."""

from dataclasses import dataclass
from itertools import chain
from typing import Any

from django.contrib import admin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from actcalc.admin.confirming import admin_page
from actcalc.staff.queries import readings

MAX_TYPED = 300
SHOWN = 8
"""Of each kind, before the rest are folded away."""


@dataclass(frozen=True)
class Hit:
    title: str
    url: str
    detail: str = ""


def search_page(request: HttpRequest) -> HttpResponse:
    typed = request.GET.get("q", "").strip()[:MAX_TYPED]
    tables = [each for each in admin.site._registry.values() if each.has_view_permission(request)]
    tables.sort(key=lambda table: not getattr(table, "leads_search", False))
    attempts = chain(
        [_ask(tables, "linked_hits", typed)],
        (_ask(tables, "search_hits", request, query) for query in readings(typed)),
    )
    found = next(filter(None, attempts), {})
    every = [hit for hits in found.values() for hit in hits]
    if len(every) == 1:
        return redirect(every[0].url)
    groups = [(kind, hits[:SHOWN], hits[SHOWN:]) for kind, hits in found.items()]
    return admin_page(request, "admin/search.html", "Find a value", typed=typed, groups=groups)


def _ask(tables: list[admin.ModelAdmin[Any]], method: str, *asked: object) -> dict[str, list[Hit]]:
    found = {
        str(table.opts.verbose_name_plural): list(getattr(table, method)(*asked))
        for table in tables
        if hasattr(table, method)
    }
    return {kind: hits for kind, hits in found.items() if hits}
