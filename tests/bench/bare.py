"""The least that Django can serve under gunicorn: one empty view, no middleware and no apps."""

import contextlib
import socket
import subprocess
import sys
from types import SimpleNamespace

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.http import HttpResponse
from django.urls import path

from tests.site import ROOT

urlpatterns = [path("healthz", lambda request: HttpResponse(headers={"Content-Length": 0}))]


def application():
    settings.configure(ROOT_URLCONF=__name__, ALLOWED_HOSTS=["*"])
    return get_wsgi_application()


@contextlib.contextmanager
def serving():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        options = ["--bind", f"fd://{listener.fileno()}", "--threads", "8", "--log-level", "error"]
        command = [sys.executable, "-m", "gunicorn", *options, "--no-control-socket"]
        process = subprocess.Popen(
            [*command, f"{__name__}:application()"], cwd=ROOT, pass_fds=[listener.fileno()]
        )
        try:
            yield SimpleNamespace(url=f"http://127.0.0.1:{listener.getsockname()[1]}")
        finally:
            process.terminate()
            process.wait(30)
