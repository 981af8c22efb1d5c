from django.http import HttpRequest, JsonResponse
from django.views.decorators.http import require_safe

from emissions.places import search, storage


@require_safe
def suggestions(request: HttpRequest) -> JsonResponse:
    """Names for a place box. While the index is being built there are none."""
    found = search.suggest(request.GET.get("q", "")[:100]) if storage.is_ready() else []
    return JsonResponse([place.name for place in found], safe=False)
