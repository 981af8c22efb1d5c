import re

from actcalc.method.problems import InputError, Problem
from actcalc.method.words import N_

MAX_FILE_BYTES = 20 * 1024**2
MAX_REQUEST_BYTES = MAX_FILE_BYTES + 1024**2
MAX_UNPACKED_BYTES = 200 * 1024**2
MAX_TABLE_ROWS = 200_000
MAX_COLUMNS = 1000
_WITH_PHOTOS = re.compile(r"/(plantings|private/field)/[\w-]+/(add|plantings/\d+)/")

TOO_BIG = N_("The file is over 20 MB. Remove the columns that are not needed, or split it.")
TOO_BIG_UNPACKED = N_(
    "The workbook unpacks to over 200 MB, or is too large to open. Copy the table alone into a "
    "new file, or save it as CSV."
)
TOO_LONG = N_("The table has over 200,000 rows. Split it.")
TOO_WIDE = N_("The table has over 1,000 columns. Remove those that are not needed.")


def max_request_bytes(path: str) -> int:
    """A planting's form carries three files, and refusing it unread would lose what was typed."""
    return 3 * MAX_REQUEST_BYTES if _WITH_PHOTOS.fullmatch(path) else MAX_REQUEST_BYTES


class TooLargeError(InputError):
    def __init__(self, message: str) -> None:
        super().__init__(Problem(("file",), message))


def unreadable(message: str, **details: object) -> InputError:
    return InputError(Problem(("file",), message, details))
