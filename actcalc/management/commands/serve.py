import os
import socket
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser, call_command

from actcalc.operations.server import run_gunicorn


class Command(BaseCommand):
    help = "Prepare the database and the static files, then serve the site."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1")
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--workers", type=int, default=min(max(os.cpu_count() or 2, 2), 4))

    def handle(self, *args: Any, host: str, port: int, workers: int, **options: Any) -> None:
        if workers < 1:
            raise CommandError("--workers must be 1 or more.")
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        try:
            socket.create_server((host, port), family=family).close()
        except (OSError, OverflowError) as error:
            raise CommandError(
                f"Cannot listen on {host}, port {port}: {error}. Choose another with --port "
                "(or: make run PORT=8080)."
            ) from None
        call_command("prepare")
        run_gunicorn(f"[{host}]:{port}" if ":" in host else f"{host}:{port}", workers)
