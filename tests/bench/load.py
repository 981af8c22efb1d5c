"""A small load generator, for loopback only. It costs far less than the server that it drives."""

import re
import selectors
import socket
import time
from itertools import cycle
from urllib.parse import urlsplit

from tests.site import Site


def request(path, body=None, kind="application/x-www-form-urlencoded", cookie=""):
    lines = [f"{'GET' if body is None else 'POST'} {path} HTTP/1.1", "Host: 127.0.0.1"]
    lines += ["Accept-Encoding: gzip", f"Cookie: {cookie}"]
    if body is not None:
        lines += [f"Content-Type: {kind}", f"Content-Length: {len(body.encode())}"]
    return "\r\n".join([*lines, "", body or ""]).encode()


class Connection:
    def __init__(self, site: Site):
        self.socket = socket.create_connection(("127.0.0.1", urlsplit(site.url).port))
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)

    def send(self, message):
        self.received, self.sent_at = b"", time.perf_counter()
        self.socket.sendall(message)

    def has_answer(self):
        part = self.socket.recv(1 << 20)
        assert part, "the server closed the connection"
        self.received += part
        head, blank, body = self.received.partition(b"\r\n\r\n")
        if not blank:
            return False
        assert head.startswith(b"HTTP/1.1 200"), head
        return len(body) >= int(re.search(rb"Content-Length: (\d+)", head)[1])


def drive(site, messages, seconds=1.0, connections=1):
    """Sends `messages` round and round for `seconds`, and gives how long each answer took."""
    waiting, times = selectors.DefaultSelector(), []
    messages = cycle(messages) if isinstance(messages, list) else messages
    for _ in range(connections):
        connection = Connection(site)
        connection.send(next(messages))
        waiting.register(connection.socket, selectors.EVENT_READ, connection)
    end = time.perf_counter() + seconds
    while waiting.get_map():
        ready = waiting.select(60)
        assert ready, "no answer in a minute"
        for connection in (key.data for key, _ in ready):
            if connection.has_answer():
                times.append(time.perf_counter() - connection.sent_at)
                if time.perf_counter() < end:
                    connection.send(next(messages))
                else:
                    waiting.unregister(connection.socket)
                    connection.socket.close()
    return times
