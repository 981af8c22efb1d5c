"""Tells one browser from another, with a random cookie and no account."""

import hashlib
from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec

from django.conf import settings
from django.db.models import Exists, OuterRef
from django.http import HttpRequest, HttpResponse

from actcalc.models.tokens import new_token
from actcalc.output.links import keep_private
from emissions.method.footprint import Kind
from emissions.models import Draft, DraftAccess, Result, ResultAccess
from trees.models import Pledge

COOKIE = "device"
COOKIE_SECONDS = 400 * 24 * 3600

Arguments = ParamSpec("Arguments")
View = Callable[Concatenate[HttpRequest, Arguments], HttpResponse]


def device_of(request: HttpRequest) -> str:
    """Only a hash is stored, so the database cannot pose as a visitor. Empty with no cookie."""
    secret = request.COOKIES.get(COOKIE, "")
    return hashlib.sha256(secret.encode()).hexdigest() if secret else ""


def remembers_device(view: View[Arguments]) -> View[Arguments]:
    """Gives the browser its cookie if it has none, and keeps the page out of every cache."""

    @wraps(view)
    def remembering(
        request: HttpRequest, /, *args: Arguments.args, **kwargs: Arguments.kwargs
    ) -> HttpResponse:
        fresh = "" if request.COOKIES.get(COOKIE) else new_token()
        if fresh:
            request.COOKIES[COOKIE] = fresh
        response = view(request, *args, **kwargs)
        if fresh:
            response.set_cookie(
                COOKIE,
                fresh,
                max_age=COOKIE_SECONDS,
                secure=settings.SESSION_COOKIE_SECURE,
                httponly=True,
                samesite="Lax",
            )
        return keep_private(response)

    return remembering


def is_owner(request: HttpRequest, slug: str) -> bool | None:
    """None if there is no such result."""
    owns = Exists(ResultAccess.objects.filter(device=device_of(request), result=OuterRef("pk")))
    return Result.objects.filter(slug=slug).values_list(owns, flat=True).first()


def own_result_of(request: HttpRequest, pledge: Pledge) -> Result | None:
    """Whoever owns a result that points to a pledge manages that pledge."""
    own = Result.objects.filter(pledge=pledge, access__device=device_of(request))
    return own.defer("stored").last() if device_of(request) else None


def forget(request: HttpRequest, response: HttpResponse) -> None:
    """Leave nothing on this device. Events and results stay, for their private links."""
    if device := device_of(request):
        Draft.objects.filter(access__device=device, kind=Kind.INDIVIDUAL).delete()
        DraftAccess.objects.filter(device=device).delete()
        ResultAccess.objects.filter(device=device).delete()
    response.delete_cookie(COOKIE, samesite="Lax")
