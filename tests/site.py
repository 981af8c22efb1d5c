"""The real `actcalc serve`, on loopback, with a data folder and a database of its own."""

import contextlib
import os
import socket
import subprocess
import sys
import time
import urllib.request
from pathlib import Path

PASSWORD = "a long test password"
ROOT = Path(__file__).parent.parent


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as spare:
        return spare.getsockname()[1]


class Site:
    def __init__(self, folder, command=(sys.executable, str(ROOT / "manage.py")), **settings):
        self.folder, self.command = folder, list(command)
        inherited = {
            name: value
            for name, value in os.environ.items()
            if not name.startswith(("ACTCALC_", "DJANGO_", "DATABASE_URL"))
        }
        self.env = inherited | {"ACTCALC_DATA_DIR": str(folder / "data")} | settings
        folder.mkdir(parents=True, exist_ok=True)

    def run(self, *arguments, check=True, **env):
        done = subprocess.run(
            [*self.command, *map(str, arguments)],
            env=self.env | env,
            cwd=self.folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
        )
        assert not check or done.returncode == 0, done.stderr
        return done

    def python(self, code):
        return self.run("shell", "-v0", "-c", code).stdout.strip()

    def add_superuser(self, name="staff"):
        self.run(
            "createsuperuser",
            "--noinput",
            "--username",
            name,
            "--email",
            "",
            DJANGO_SUPERUSER_PASSWORD=PASSWORD,
        )

    def launch(self, workers=2, port=None):
        self.port = port = port or free_port()
        self.url, self.log = f"http://127.0.0.1:{port}", self.folder / "server.log"
        with self.log.open("w") as log:
            self.process = subprocess.Popen(
                [*self.command, "serve", "--port", str(port), "--workers", str(workers)],
                env=self.env,
                cwd=self.folder,
                stdout=log,
                stderr=log,
            )
        return self

    def wait(self):
        for _ in range(900):
            assert self.process.poll() is None, self.log.read_text()
            with contextlib.suppress(OSError), self.get("/healthz"):
                return self
            time.sleep(0.1)
        raise AssertionError(self.log.read_text())

    def get(self, path):
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        return direct.open(self.url + path, timeout=60)

    def workers(self):
        pid = self.process.pid
        return [
            int(child) for child in Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
        ]

    def stop(self):
        self.process.terminate()
        self.process.wait(30)

    @contextlib.contextmanager
    def serving(self, workers=2):
        self.launch(workers)
        try:
            yield self.wait()
        finally:
            self.stop()
