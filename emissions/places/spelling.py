"""The keys under which names are indexed, and other ways that a typed name may be meant."""

import contextlib
import re
from collections.abc import Iterator
from functools import lru_cache

from actcalc.method.text import plain_words, vocabulary

SHORT = {"saint": "st", "sankt": "st", "sint": "st", "sainte": "ste", "fort": "ft", "mount": "mt"}
LONG = {"n": "north", "s": "south", "e": "east", "w": "west", "mtn": "mountain", "hts": "heights"}
LONG |= {"sta": "santa", "sto": "santo", "gen": "general"}
FIRST_WORDS = {
    "k": "kuala kota",
    "kg": "kampong kampung",
    "kpg": "kampong kampung",
    "p": "phnom pulau",
    "pto": "puerto",
    "sg": "sungai",
    "tg": "tanjung",
    "tj": "tanjung",
    "bt": "bukit batu",
    "bkt": "bukit",
    "bdr": "bandar",
    "kep": "kepulauan",
}
"""How the members shorten names, as in “K. Terengganu”."""
# Words for a kind of place, which people add to a name or leave out.
KINDS = vocabulary(
    "city, town, township, twp, village, borough, municipality, district, metro, greater, "
    "downtown, "
    "area, cedex, ville, shi, ku, cho, machi, gun, si, gu, eup, of, the, kota, tp, г, город"
)
REGION_KINDS = vocabulary(
    "province, provinsi, state, prefecture, region, oblast, oblysy, oblusu, oblasty, aimag, "
    "canton, of, the, tinh, teukbyeolsi, gwangyeoksi, teukbyeoljachido, область, обл, край"
)
# Only at the end: “Do Thái” is Vietnamese for Israel, and must not become “Thai”.
REGION_ENDINGS = vocabulary("do, ken, fu, sheng, shi")
QUARTERS = vocabulary("upper, lower, center, centre, central, north, south, east, west")
NOT_A_PLACE = vocabulary("none, unknown, other, home, tbd, tba, tbc, n/a, nil, 없음, 미정, нет")
DISTRICT = re.compile(r"(구|[- ][gk]u|district)$", re.IGNORECASE)
KOREAN_KIND = re.compile("(?<=..)(특별자치[시도]|특별시|광역시|특례시|[시군구도주현성])$")
SOUNDS = [
    (re.compile(spellings), sound)
    for spellings, sound in {
        "kh": "h",
        "(?<=[ptn])h": "",
        "dz|zh|j": "z",
        "x": "s",
        "y": "i",
        "ie|ea": "ia",
        "[wb]": "v",
        "[ou]+": "o",
        r"(.)\1+": r"\1",
        "e$": "",
    }.items()
]


@lru_cache(maxsize=1024)
def key(name: str) -> str:
    return "".join(SHORT.get(word, word) for word in plain_words(name))


@lru_cache(maxsize=256)
def area_key(name: str) -> str:
    """For a country or a region."""
    words = [SHORT.get(word, word) for word in plain_words(name) if word != "and"]
    bare = [word for word in words if word not in REGION_KINDS] or words
    if bare and bare[0].isdigit():
        bare = words  # “Region 10” is a name, and “10” is none.
    if len(bare) > 1 and bare[-1] in REGION_ENDINGS:
        bare.pop()
    return KOREAN_KIND.sub("", "".join(bare))


def loose_key(name: str) -> str:
    """For a province with no settled spelling in Latin letters: Khövsgöl, Huvsgul."""
    loose = area_key(name)
    for spellings, sound in SOUNDS:
        loose = spellings.sub(sound, loose)
    return f"~{loose}"


def tidied(typed: str) -> Iterator[str]:
    """Keys for the same name without postcode, kind of place or district letter."""
    words = [word for word in plain_words(repaired(typed)) if not re.search(r"\d", word)]
    yield key(" ".join(words))
    yield key(" ".join(LONG.get(word, word) for word in words))
    for first in FIRST_WORDS.get(words[0], "").split() if words[1:] else ():
        yield key(" ".join([first, *words[1:]]))
    bare = [word for word in words if word not in KINDS] or words
    yield (joined := key(" ".join(bare)))
    yield joined + "city"
    yield KOREAN_KIND.sub("", joined)
    if re.fullmatch("[가-힣]+", joined):
        yield from (joined + "시", joined + "군")
    yield re.sub("([aou])e", r"\1", joined).replace("aa", "a")
    if len(bare) > 1 and len(bare[-1]) <= 2:
        yield key(" ".join(bare[:-1]))
    if len(bare) > 1 and len(bare[0]) <= 2 and re.search(r"\d", typed):
        yield key(" ".join(bare[1:]))  # A postcode's prefix, as in CH-8092.


def repaired(text: str) -> str:
    """Undoes UTF-8 that an earlier program read as Western: ZÃ¼rich."""
    if re.search("[ÃÂÅÄ][^ -~]", text):
        with contextlib.suppress(UnicodeError):
            return text.encode("cp1252").decode()
    return text
