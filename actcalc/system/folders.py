"""Where the site's own files are, in a checkout and in an installed package."""

import contextlib
import os
import secrets
import tempfile
from collections.abc import Iterator
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured

PACKAGE = Path(__file__).resolve().parent.parent
INSTALLED = (PACKAGE / "bundled").is_dir()
ASSETS = PACKAGE / "bundled" if INSTALLED else PACKAGE.parent


def data_folder() -> Path:
    """The folder for the database, the key and all that is built. It is made if need be."""
    if named := os.environ.get("ACTCALC_DATA_DIR"):
        folder = Path(named).expanduser().resolve()
    elif INSTALLED:
        folder = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share") / "actcalc"
    else:
        folder = ASSETS / ".data"
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        (folder / "static").mkdir(exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(
            f"The data folder {folder} cannot be made ({error.strerror}). "
            "Set ACTCALC_DATA_DIR to a folder that this user may write to."
        ) from None
    return folder


def secret_key(folder: Path) -> str:
    """The key kept in `folder`, generated on first use."""
    path = folder / "secret_key"
    if not path.exists():
        with tempfile.NamedTemporaryFile("w", dir=folder) as fresh:
            fresh.write(secrets.token_urlsafe(50))
            fresh.flush()
            # A link appears whole or not at all, so processes that start together agree.
            with contextlib.suppress(FileExistsError):
                os.link(fresh.name, path)
    return path.read_text().strip()


@contextlib.contextmanager
def replacing(target: Path, mode: int = 0o666) -> Iterator[Path]:
    """A file to write, which takes the place of `target` once it is whole."""
    # Others may be writing too, and in containers they have the same process id.
    unfinished = target.with_name(f"{target.name}.{secrets.token_hex(8)}.unfinished")
    unfinished.touch(mode, exist_ok=False)
    try:
        yield unfinished
        unfinished.replace(target)
    finally:
        unfinished.unlink(missing_ok=True)
