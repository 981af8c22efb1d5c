import os
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIEnvironment

from django.core.wsgi import get_wsgi_application
from django.urls import get_resolver

from actcalc.operations.buffering import buffered

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "actcalc.settings")
django_application = get_wsgi_application()
get_resolver().url_patterns  # noqa: B018  Loads the views now, so that no first visitor waits.


@buffered
def application(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
    if environ.get("PATH_INFO") in ("/healthz", "/readyz"):
        environ["HTTP_HOST"] = "localhost"  # A load balancer asks by the node's own address.
    return django_application(environ, start_response)
