import logging
import re

_SECRET = re.compile(
    r"(/(?:private/\w+|results|plantings|photos|survey|measured-trees|forest-inventory)/)[\w-]{20,}"
)


class HideLinks(logging.Filter):
    """Whoever reads the log must not be able to open what it mentions."""

    def filter(self, record: logging.LogRecord) -> bool:
        record.msg, record.args = _SECRET.sub(r"\1…", record.getMessage()), ()
        return True
