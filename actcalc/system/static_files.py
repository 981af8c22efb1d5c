import hashlib
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

import brotli
from django.conf import settings
from django.contrib.staticfiles.finders import get_finders
from django.core.files.base import ContentFile
from django.core.management import call_command
from whitenoise.compress import Compressor
from whitenoise.storage import CompressedManifestStaticFilesStorage

# Libraries ship far more than the site links to, and compressing it all slows the first start.
UNUSED = [
    "*.map",
    "js/jquery*",
    "redoc*",
    "django_htmx/ext/*",
    "django_htmx/*-4*",
]
STYLESHEET = "css/site.css"


class HashedStorage(CompressedManifestStaticFilesStorage):  # type: ignore[misc]
    """Hashes and compresses, but does not follow links to source maps, which are left out."""

    patterns = (("*.css", (r"""(?P<matched>url\(['"]{0,1}\s*(?P<url>.*?)["']{0,1}\))""",)),)

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        # The manifest is read once, so a file's address cannot change while the process lives.
        self.url = cache(super().url)

    def post_process(self, paths: dict[str, Any], dry_run: bool = False) -> Iterator[Any]:
        if not dry_run:
            source, path = paths[STYLESHEET]
            self.delete(STYLESHEET)
            self.save(STYLESHEET, ContentFile(joined(Path(source.path(path))).encode()))
            paths = paths | {STYLESHEET: (self, STYLESHEET)}
        yield from super().post_process(paths, dry_run=dry_run)

    def create_compressor(self, **options: Any) -> Compressor:
        return QuickCompressor(**options)


class QuickCompressor(Compressor):  # type: ignore[misc]
    @staticmethod
    def compress_brotli(data: bytes) -> bytes:
        # The top quality takes thirty times as long, at every start.
        return bytes(brotli.compress(data, quality=6))


def joined(stylesheet: Path) -> str:
    """A stylesheet with its imports in place, to save round trips, and without its comments."""
    css = re.sub(
        r'@import "(.+?)";',
        lambda found: (stylesheet.parent / found[1]).read_text("utf-8"),
        stylesheet.read_text("utf-8"),
    )
    return re.sub(r"/\*.*?\*/", "", css, flags=re.DOTALL)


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
