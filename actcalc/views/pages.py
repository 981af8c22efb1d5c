from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from actcalc.reference import branding


@require_safe
@cache_control(public=True, max_age=365 * 24 * 3600)
def logo(request: HttpRequest) -> HttpResponse:
    brand = branding.current()
    if not brand.logo:
        raise Http404
    return HttpResponse(brand.logo, content_type=brand.logo_type)


@require_safe
def robots(request: HttpRequest) -> HttpResponse:
    """Results may be fetched, for a link's preview. Their own header keeps them out of indexes."""
    return HttpResponse("User-agent: *\nDisallow: /private/\nDisallow: /admin/\n", "text/plain")
