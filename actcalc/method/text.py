"""Text reduced to what matters when two spellings are compared."""

import re
import unicodedata
from collections.abc import Collection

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


def phrases(words: list[str]) -> set[str]:
    """Each word, and each two or three that follow one another, joined as in a vocabulary."""
    return {"".join(words[at : at + length]) for at in range(len(words)) for length in (1, 2, 3)}


def mentioned(words: list[str], known: Collection[str]) -> set[str]:
    found = {phrase for phrase in phrases(words) if phrase in known}
    # Korean, Thai and Chinese join their words, so there a part of a word counts.
    if joined := " ".join(word for word in words if not word.isascii()):
        found.update(part for part in known if part >= "\u0e00" and part in joined)
    return found


def mentions(words: list[str], known: Collection[str]) -> bool:
    return bool(mentioned(words, known))
