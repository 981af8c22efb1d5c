import hashlib
from pathlib import Path
from typing import Any

import brotli
from django.conf import settings
from django.contrib.staticfiles.finders import get_finders
from django.core.management import call_command
from whitenoise.compress import Compressor
from whitenoise.storage import CompressedManifestStaticFilesStorage

# Libraries ship far more than the site links to, and compressing it all slows the first start.
UNUSED = [
    "*.map",
    "*.rtl.*",
    "bootstrap-*",
    "bootstrap/js/*",
    "js/jquery*",
    "redoc*",
    "django_htmx/ext/*",
    "django_htmx/*-4*",
]


class HashedStorage(CompressedManifestStaticFilesStorage):  # type: ignore[misc]
    """Hashes and compresses, but does not follow links to source maps, which are left out."""

    patterns = (("*.css", (r"""(?P<matched>url\(['"]{0,1}\s*(?P<url>.*?)["']{0,1}\))""",)),)

    def create_compressor(self, **options: Any) -> Compressor:
        return QuickCompressor(**options)


class QuickCompressor(Compressor):  # type: ignore[misc]
    @staticmethod
    def compress_brotli(data: bytes) -> bytes:
        # The top quality takes thirty times as long, at every start.
        return bytes(brotli.compress(data, quality=6))


def prepare() -> None:
    """Collects the static files, unless they are as they were at the last start."""
    found = (
        storage.path(path) for finder in get_finders() for path, storage in finder.list(UNUSED)
    )
    states = sorted(
        (path, Path(path).stat().st_size, Path(path).stat().st_mtime_ns) for path in found
    )
    digest = hashlib.sha256(repr(states).encode()).hexdigest()
    stamp = Path(settings.STATIC_ROOT) / ".collected"
    if not stamp.exists() or stamp.read_text() != digest:
        call_command("collectstatic", interactive=False, verbosity=0, ignore=UNUSED)
        stamp.write_text(digest)
