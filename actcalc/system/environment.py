"""Reads the environment's settings. A wrong one stops the start, and says how to mend it."""

import os
import re
import zoneinfo
from contextlib import suppress
from difflib import get_close_matches
from pathlib import Path
from typing import Any, NoReturn
from urllib.parse import urlsplit

import environ
from django.core.exceptions import ImproperlyConfigured

KNOWN = [
    f"ACTCALC_{name}"
    for name in (
        "DATA_DIR",
        "DEBUG",
        "PROXIES",
        "RATE_LIMITS",
        "SECRET_KEY",
        "SITE_URL",
        "TIME_ZONE",
    )
]
SWITCH = dict.fromkeys(("on", "true", "yes", "1"), True) | dict.fromkeys(
    ("off", "false", "no", "0"), False
)
MAKE_A_KEY = "python3 -c 'import secrets; print(secrets.token_urlsafe(50))'"


def stop(name: str, advice: str) -> NoReturn:
    raise ImproperlyConfigured(f"{name} {advice}")


def refuse_misspellings() -> None:
    """Not every unknown name: Kubernetes, for one, sets ACTCALC_PORT and ACTCALC_SERVICE_HOST."""
    names = KNOWN if text("DATABASE_URL") else [*KNOWN, "DATABASE_URL"]
    by_ending = {name.removeprefix("ACTCALC_"): name for name in names}
    for name in os.environ.keys() - {*KNOWN, "DATABASE_URL"}:
        near = get_close_matches(name, names, 1, 0.9)
        if name.startswith("ACTCALC_") and not re.search("_PORT|_SERVICE_", name):
            endings = get_close_matches(name.removeprefix("ACTCALC_"), by_ending, 1, 0.65)
            near += [by_ending[ending] for ending in endings]
        if near:
            stop(name, f"is not a setting. Did you mean {near[0]}?")


def text(name: str) -> str:
    return os.environ.get(name, "").strip()


def switch(name: str, default: bool) -> bool:
    if text(name) and text(name).lower() not in SWITCH:
        stop(name, f"is “{text(name)}”. Set it to on or off.")
    return SWITCH.get(text(name).lower(), default)


def site_url() -> str:
    url = text("ACTCALC_SITE_URL").rstrip("/").lower()
    if url and not re.fullmatch(r"https?://([a-z0-9.-]+|\[[0-9a-f:]+\])(:\d{1,5})?", url):
        stop(
            "ACTCALC_SITE_URL", "must be a scheme and a host with no path: https://act.example.org"
        )
    return url


def proxies(is_https: bool) -> int:
    count = text("ACTCALC_PROXIES") or str(int(is_https))
    if not re.fullmatch("[0-9]", count):
        stop("ACTCALC_PROXIES", "must be the number of proxies in front of the site, such as 1.")
    if is_https and count == "0":
        stop(
            "ACTCALC_PROXIES", "is 0, but an https site needs a proxy in front of it. Set it to 1."
        )
    return int(count)


def debug(is_https: bool) -> bool:
    if (is_on := switch("ACTCALC_DEBUG", False)) and is_https:
        stop("ACTCALC_DEBUG", "would show visitors the site's secrets. Unset it on a public site.")
    return is_on


def secret_key(is_https: bool) -> str:
    key = text("ACTCALC_SECRET_KEY")
    if key and is_https and (len(key) < 50 or len(set(key)) < 5):
        stop(
            "ACTCALC_SECRET_KEY",
            f"must be 50 random characters or more. Make one with: {MAKE_A_KEY}",
        )
    return key


def time_zone() -> str:
    name = text("ACTCALC_TIME_ZONE") or "Asia/Seoul"
    try:
        zoneinfo.ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        stop("ACTCALC_TIME_ZONE", f"is “{name}”. Give a zone's name, such as Asia/Bangkok.")
    return name


def database(folder: Path) -> dict[str, Any]:
    url = text("DATABASE_URL")
    if url and not re.match(r"(postgres|postgresql|sqlite)://", url):
        stop(
            "DATABASE_URL",
            "must look like postgres://user:password@host/name. Unset it for SQLite.",
        )
    try:
        given = environ.Env.db_url_config(url) if url else {}
    except ValueError:
        stop("DATABASE_URL", "cannot be read. Percent-encode any / : @ # in its password.")
    config = {"ENGINE": "django.db.backends.sqlite3", "NAME": folder / "actcalc.sqlite3", **given}
    options: dict[str, Any]
    if "sqlite" in config["ENGINE"]:
        if config["NAME"] == ":memory:":
            stop("DATABASE_URL", "names no file. Unset it to keep SQLite in the data folder.")
        # It holds private links, and the folder may be one that others can read.
        with suppress(OSError):
            Path(config["NAME"]).touch(0o600, exist_ok=False)
        # Writers queue for the lock from the start of a transaction, and readers never wait.
        pragmas = "PRAGMA journal_mode=WAL; PRAGMA secure_delete=ON"
        options = {"transaction_mode": "IMMEDIATE", "timeout": 30, "init_command": pragmas}
    else:
        options = {"connect_timeout": 5}
    options |= config.get("OPTIONS", {})
    return config | {"OPTIONS": options, "CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}


def allowed_hosts(url: str) -> list[str]:
    """Loopback stays allowed, and health checks are taken as addressed to it."""
    host = (
        urlsplit(url).netloc.rsplit(":", 1)[0] if re.search(r":\d+$", url) else urlsplit(url).netloc
    )
    return [host, "localhost", "127.0.0.1", "[::1]"] if url else ["*"]
