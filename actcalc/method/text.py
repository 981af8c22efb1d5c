"""Text reduced to what matters when two spellings are compared."""

import re
import unicodedata

_ACCENTS = re.compile("[\u0300-\u036f\u200b-\u200f\ufeff]")
_LETTERS = str.maketrans(
    {"ø": "o", "đ": "d", "ð": "d", "ł": "l", "ı": "i", "æ": "ae", "œ": "oe", "þ": "th"}
)
# Not \W, which would also cut at the vowel signs of Thai, Khmer and Myanmar.
_BREAKS = re.compile(r"[\x00-/:-@\[-`{-\xbf\u02b9-\u02bf\u2000-\u206f\u3000-\u303f]+")


def plain_words(text: str) -> list[str]:
    """Lower case, without accents or punctuation: “Hà Nội!” gives ["ha", "noi"]."""
    text = text.casefold()
    if not text.isascii():
        bare = _ACCENTS.sub("", unicodedata.normalize("NFKD", text))
        text = unicodedata.normalize("NFC", bare).casefold().translate(_LETTERS)
    return _BREAKS.sub(" ", text).split()


def plain(text: str) -> str:
    return "".join(plain_words(text))


def vocabulary(listed: str) -> set[str]:
    """Comma-separated words and phrases, ready to be compared with `plain` text."""
    return {plain(word) for word in listed.split(",")} - {""}
