"""The test visitor, and a program, against a real server."""

import re
from itertools import cycle

import requests

from tests.visitor import Visitor

MAX_FIRST_PAGE_BYTES = 35_000


class Hops:
    """Stands in for Django's test client. With several sites, each request goes to the next."""

    def __init__(self, sites):
        self.session, self.sites = requests.Session(), cycle(sites)
        self.session.trust_env, self.cookies = False, self.session.cookies

    def get(self, url):
        return self._send("GET", url)

    def post(self, url, data):
        if not isinstance(data, dict):
            return self._send("POST", url, data=data)
        files = {name: value for name, value in data.items() if hasattr(value, "read")}
        fields = {name: value for name, value in data.items() if name not in files}
        return self._send("POST", url, data=fields, files=files)

    def _send(self, method, url, **options):
        address = next(self.sites).url + re.sub(r"^https?://[^/]+", "", url)
        return self.session.request(method, address, allow_redirects=False, timeout=60, **options)


class Remote(Visitor):
    def __init__(self, *sites):
        self.client, self.url = Hops(sites), "/"


def post_json(site, route, body):
    return _checked(Hops([site])._send("POST", f"/api/v1/{route}", json=body))


def post_file(site, route, content, **fields):
    return _checked(
        Hops([site])._send("POST", f"/api/v1/{route}", data=fields, files={"file": content})
    )


def _checked(response):
    response.raise_for_status()
    return response.json()


def first_page_assets(visitor):
    visitor.open("/individual/")
    links = visitor.page.select("link[href], script[src], img[src]")
    return {link.get("href") or link["src"] for link in links}


def first_page_bytes(site):
    visitor = Remote(site)
    visitor.client.session.headers["Accept-Encoding"] = "gzip"
    responses = [*map(visitor.client.get, first_page_assets(visitor)), visitor.response]
    return sum(int(response.headers["Content-Length"]) for response in responses)
