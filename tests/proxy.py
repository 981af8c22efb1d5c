"""Caddy with the Caddyfile that we ship, on loopback and in plain HTTP, so that it calls nobody."""

import contextlib
import json
import os
import socket
import subprocess
import time

from tests.site import ROOT, free_port


def wait_until(is_so):
    for _ in range(1200):
        if is_so():
            return
        time.sleep(0.05)
    raise AssertionError("it never came about")


def parts(config):
    if isinstance(config, dict):
        yield config
        config = list(config.values())
    if isinstance(config, list):
        for inner in config:
            yield from parts(inner)


class Proxy:
    def __init__(self, folder, *ports):
        self.folder, self.log, self.port = folder, folder / "caddy.log", free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.env = {
            "PATH": os.environ["PATH"],
            "HOME": str(folder),
            "DOMAIN": self.url,
            "NODES": " ".join(f"127.0.0.1:{port}" for port in ports),
        }
        adapt = ["caddy", "adapt", "--config", ROOT / "docs/Caddyfile"]
        self.config = json.loads(subprocess.check_output(adapt, env=self.env))
        assert self.config["admin"]["disabled"]
        [server] = self.config["apps"]["http"]["servers"].values()
        server |= {"listen": [f"127.0.0.1:{self.port}"], "automatic_https": {"disable": True}}

    def forwarders(self):
        """Each `reverse_proxy` of the configuration."""
        return [part for part in parts(self.config) if part.get("handler") == "reverse_proxy"]

    @contextlib.contextmanager
    def serving(self):
        (self.folder / "caddy.json").write_text(json.dumps(self.config))
        with self.log.open("w") as log:
            run = ["caddy", "run", "--config", self.folder / "caddy.json"]
            process = subprocess.Popen(run, env=self.env, stdout=log, stderr=log)
        try:
            wait_until(self._listens)
            yield self
        finally:
            process.kill()
            process.wait()

    def wait_for_failed_checks(self, cause):
        """Reads and forms each have a check of their own."""
        wait_until(lambda: self.log.read_text().count(cause) >= 2)

    def _listens(self):
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0
