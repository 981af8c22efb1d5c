from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_http_methods

from actcalc.output.links import keep_private
from actcalc.system import rate_limits
from trees.record.access import Access

View = Callable[..., HttpResponse]


def _for(is_allowed: Callable[[Access], bool], *methods: str) -> Callable[[View], View]:
    """The view gets an `Access` in place of the link."""

    def decorate(view: View) -> View:
        @wraps(view)
        @require_http_methods(["GET", "HEAD", *methods])
        def guarded(
            request: HttpRequest, slug: str = "", key: str = "", **rest: Any
        ) -> HttpResponse:
            if request.method == "POST":
                rate_limits.spend(request, rate_limits.SAVES)
            access = Access.of(request, slug, key)
            access.refuse_unless(is_allowed(access))
            return keep_private(view(request, access, **rest))

        return guarded

    return decorate


for_readers = _for(lambda _access: True)
for_team = _for(lambda access: access.may_add, "POST")
for_owner = _for(lambda access: access.is_owner, "POST")


def posted(request: HttpRequest) -> Any:
    return request.POST if request.method == "POST" else None
