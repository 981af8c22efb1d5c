import io
import os
from collections.abc import Iterable
from typing import Any

from django.core.wsgi import get_wsgi_application
from django.urls import get_resolver

from actcalc.tables.limits import MOST_REQUEST_BYTES

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "actcalc.settings")
django_application = get_wsgi_application()
get_resolver().url_patterns  # noqa: B018  Loads the views now, so that no first visitor waits.


def application(environ: dict[str, Any], start_response: Any) -> Iterable[bytes]:
    # Django takes a chunked body for an empty one, and would answer with the defaults.
    if "chunked" in environ.get("HTTP_TRANSFER_ENCODING", "").lower():
        body = environ["wsgi.input"].read(MOST_REQUEST_BYTES + 1)
        environ |= {"wsgi.input": io.BytesIO(body), "CONTENT_LENGTH": str(len(body))}
    return django_application(environ, start_response)
