from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from actcalc.output.links import keep_private
from actcalc.system import rate_limits
from actcalc.views.errors import failure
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
            try:
                access = Access.of(request, slug, key)
            except Http404:
                if not key:
                    raise
                return keep_private(_no_such_field_link(request))
            access.refuse_unless(is_allowed(access))
            return keep_private(view(request, access, **rest))

        return guarded

    return decorate


def _no_such_field_link(request: HttpRequest) -> HttpResponse:
    """Printed tally sheets and calendars outlive the link that they hold."""
    advice = _(
        "This link for the field team does not work. It may have been replaced, so ask the "
        "organiser for the new one."
    )
    return failure(request, 404, _("There is nothing here"), advice)


for_readers = _for(lambda _access: True)
for_team = _for(lambda access: access.may_add, "POST")
for_owner = _for(lambda access: access.is_owner, "POST")


def posted(request: HttpRequest) -> Any:
    return request.POST if request.method == "POST" else None
