"""A PostgreSQL server of the tests' own, which they may stop and start."""

import os
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
from pathlib import Path

import psycopg


def programs():
    found = [
        *Path("/usr/lib/postgresql").glob("*/bin/initdb"),
        *filter(None, [shutil.which("initdb")]),
    ]
    return Path(found[0]).parent if found else None


def new_database(server_url, template_url="/template1"):
    """The address of a new database beside the one at `server_url`: empty, or a copy."""
    name = f"actcalc_{secrets.token_hex(4)}"
    with psycopg.connect(server_url, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name} TEMPLATE {template_url.rpartition('/')[2]}")
    return f"{server_url.rpartition('/')[0]}/{name}"


class Cluster:
    def __init__(self):
        self.folder = Path(tempfile.mkdtemp(prefix="actcalc-postgres-"))
        self.user = "postgres" if os.geteuid() == 0 else None  # It refuses to run as root.
        if self.user:
            shutil.chown(self.folder, self.user)
        with socket.create_server(("127.0.0.1", 0)) as spare:
            self.port = spare.getsockname()[1]
        self.url = f"postgres://test@127.0.0.1:{self.port}/postgres"
        self._run(
            "initdb",
            "--username=test",
            "--auth=trust",
            "--encoding=UTF8",
            "--locale=C",
            "--no-sync",
        )

    def start(self):
        options = f"-p {self.port} -h 127.0.0.1 -k {self.folder} -c fsync=off"
        self._run("pg_ctl", "start", "--wait", "-l", self.folder / "log", "-o", options)

    def stop(self):
        self._run("pg_ctl", "stop", "--wait", "--mode=fast")

    def remove(self):
        self.stop()
        shutil.rmtree(self.folder)

    def _run(self, program, *arguments):
        command = [programs() / program, "-D", self.folder / "data", *arguments]
        subprocess.run(
            command, check=True, user=self.user, cwd=self.folder, stdout=subprocess.DEVNULL
        )


if __name__ == "__main__":  # Runs a command with DATABASE_URL set to a server of its own.
    cluster = Cluster()
    cluster.start()
    try:
        sys.exit(subprocess.call(sys.argv[1:], env=os.environ | {"DATABASE_URL": cluster.url}))
    finally:
        cluster.remove()
