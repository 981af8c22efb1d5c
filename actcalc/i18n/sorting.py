"""Dictionary order for the site's alphabets, where it is not that of the code points."""

import re
import unicodedata

from django.utils.translation import get_language

_ACCENTS = re.compile("[\u0300-\u036f\u200b]")
_THAI_AND_LAO_TONES = re.compile("[\u0e47-\u0e4c\u0ec8-\u0ecc]")
_VOWEL_WRITTEN_FIRST = re.compile("([\u0e40-\u0e44\u0ec0-\u0ec4])(.)")
_AFTER = "\U0010ffff"
_OWN_LETTERS = {
    "mn": {"ё": "е", "й": "и", "ө": "о", "ү": "у"},
    "ru": {"й": "и"},
    "vi": {"ă": "a", "â": f"a{_AFTER}", "đ": "d", "ê": "e", "ô": "o", "ơ": f"o{_AFTER}", "ư": "u"},
}
"""Each letter, with the one that it follows."""
_VIETNAMESE_TONES = re.compile("[\u0300\u0301\u0303\u0309\u0323]")


def alphabetical(name: str) -> str:
    """A key for sorting names in the page's language."""
    toneless = _VIETNAMESE_TONES.sub("", unicodedata.normalize("NFD", name.casefold()))
    key = unicodedata.normalize("NFC", toneless)
    for letter, follows in _OWN_LETTERS.get(get_language(), {}).items():
        key = key.replace(letter, follows + _AFTER)
    key = _ACCENTS.sub("", unicodedata.normalize("NFD", key))
    return _VOWEL_WRITTEN_FIRST.sub(r"\2\1", _THAI_AND_LAO_TONES.sub("", key))
