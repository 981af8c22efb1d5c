from typing import Any

import brotli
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
