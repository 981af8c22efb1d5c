"""How likely a text is in each code page, by the shape of its words and how common its letters are.

A cost is the negative logarithm of a chance, so costs add up, and the lowest is the likeliest.
"""

import json
import re
import unicodedata
from collections.abc import Callable
from functools import cache
from pathlib import Path
from string import ascii_lowercase
from typing import NamedTuple

COSTS_FILE = Path(__file__).with_name("letter_costs.json")
UNSEEN_COST = 12
_ASCII_COST, _CAPITALS_COST, _MISSHAPEN_COST = 3, 3, 7
_SIGN_COSTS = dict.fromkeys("\xa0°²³№–—‘“”…€£", 4) | dict.fromkeys(
    "«»·„•©®±×µ\u3000、。，：；！？（）《》【】～ㆍ※○●㈜☎①②③④⑤", 7
)
_SIGN_COSTS["’"] = 2

_WORD = re.compile(rf"[^\x00-@\[-`{{-\x7f{''.join(_SIGN_COSTS)}]+")
_SIGN_IN_A_WORD = re.compile(
    r"(?<=[A-Za-z])[‘“„•«©±€£]|(?<=[A-Za-z])[”»®…–—](?=[a-z])|(?<=[a-z]{2})’(?=[a-rt-z])"
)
_POSSESSIVE = re.compile(r"(?<=[a-z]{4})’s\b")  # Free, or Mac Roman’s “ís” would rival it.
_HAN = "[一-鿿\uf900-\ufa0b]+"
_THAI = re.compile(r"([เ-ไ]?[ก-ฮ][ัิ-ฺ็]?[่-์]?[ะาำๅๆฯ]{0,2})+")
_CYRILLIC = re.compile(r"[Ѐ-ЯҐ]?[а-џґ]*|[Ѐ-ЯҐ]+")
_TONES = "\u0300\u0301\u0303\u0309\u0323"
_VIETNAMESE = re.compile(
    r"(ngh?|[cgknpt]h|tr|gi|qu|[bdđghk-npr-tvx]|c|[bdđkp][lr])?"
    r"([aeêioôơuưy]{1,3}(ng|[cn]h|[ckmnpt])?|[ou]?(ă|â)(ng|[ckmnpt])|u?â[uy])"
)


def _everyday(word: str, script: str, code_page: str, older_standard: str) -> bool:
    """Other scripts' bytes often fall outside the older standard, on letters that nobody uses."""
    own = re.sub("[A-Za-z]", "", word)
    unseen = "".join(letter for letter in own if letter not in _letter_costs()[code_page])
    return (
        len(unseen.encode(older_standard, "ignore")) == 2 * len(unseen)
        and len(unseen) <= max(1, len(own) * 2 / 3)
        and bool(re.fullmatch(script, own))
        and not re.search("(^|[A-Za-z])[^A-Za-z][a-z]", word)
    )


def _korean(word: str) -> bool:
    # A name may be in Hanja. Chinese, misread as Korean, mixes the two within a word.
    return _everyday(word, "[가-힣]+", "cp949", "euc-kr") or _everyday(
        word, _HAN, "cp949", "euc-kr"
    )


def _chinese(word: str) -> bool:
    return _everyday(word, _HAN, "gbk", "gb2312")


def _western(word: str) -> bool:
    parts = re.sub("(?<=[a-z])(?=[A-Z][^A-Z])", " ", word).split()  # McDonald
    return (
        word.isalpha()
        and all(part.istitle() or part.islower() or part.isupper() for part in parts)
        and max(map(len, re.findall("[^A-Za-z]+", word))) <= min(2, max(1, len(word) - 1))
        and not re.search("(?i)[^aeiouy][šž][^aeiouy]|^[šž][^aeiouyk]|ã(n|[cmpt]$)", word)
    )


def _vietnamese(word: str) -> bool:
    """One syllable with at most one tone, or a foreign name that needs no letter of Vietnamese."""
    letters = unicodedata.normalize("NFD", word.lower())
    toneless = re.sub(f"[{_TONES}]", "", letters)
    if _VIETNAMESE.fullmatch(unicodedata.normalize("NFC", toneless)):
        is_on_a_vowel = not re.search(f"(^|[b-df-hj-np-tv-xđ])[{_TONES}]", letters)
        is_cased = word[1:].islower() or word.isupper() or word.islower()
        return len(letters) - len(toneless) <= 1 and is_on_a_vowel and is_cased
    return not re.search("[ăđơưĂĐƠƯ]", word) and _western(word)


class CodePage(NamedTuple):
    is_word: Callable[[str], object]
    letters_of: str
    """Its entry in the file of costs, which `python -m tests.letter_costs` makes."""
    rarity: float
    """The cost of a file's being in it at all."""


CODE_PAGES = {
    "cp949": CodePage(_korean, "cp949", 0),
    "cp1252": CodePage(_western, "cp1252", 0),
    "cp1251": CodePage(_CYRILLIC.fullmatch, "cp1251", 1),
    "cp874": CodePage(_THAI.fullmatch, "cp874", 1),
    "cp1258": CodePage(_vietnamese, "cp1258", 2.5),
    "gbk": CodePage(_chinese, "gbk", 2.5),
    "mac_roman": CodePage(_western, "cp1252", 2.5),
}


class Fit(NamedTuple):
    cost: float
    well_formed: float
    """The share of the words."""


def fit(text: str, code_page: str) -> Fit:
    page = CODE_PAGES[code_page]
    costs = _letter_costs()[page.letters_of] | dict.fromkeys(ascii_lowercase, _ASCII_COST)
    words = _WORD.findall(text)
    telling = [word for word in words if not word.isascii()]
    misshapen = [word for word in telling if not page.is_word(word)]
    cost = (
        page.rarity
        + sum(costs.get(letter, UNSEEN_COST) for letter in "".join(words).lower())
        + sum(_SIGN_COSTS.get(letter, 0) for letter in _POSSESSIVE.sub("", text))
        + _CAPITALS_COST * sum(word.isupper() for word in telling)
        + _MISSHAPEN_COST * (len(misshapen) + len(_SIGN_IN_A_WORD.findall(text)))
        # The longer a misshapen word, the less it can be a slip.
        + 2 * sum(not letter.isascii() for word in misshapen for letter in word)
    )
    return Fit(cost, 1 - len(misshapen) / len(telling) if telling else 1)


@cache
def _letter_costs() -> dict[str, dict[str, int]]:
    costs = {
        page: {letter: int(cost) for cost, letters in by_cost.items() for letter in letters}
        for page, by_cost in json.loads(COSTS_FILE.read_bytes()).items()
    }
    costs["cp949"] |= {letter: min(cost + 3, 11) for letter, cost in costs["gbk"].items()}
    return costs
