"""What staff type into a search box, read as a country and some everyday words."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from actcalc.method.text import plain, plain_words
from actcalc.reference import countries

MAX_WORDS = 12
FILLERS = {"a", "change", "co2", "emission", "emissions", "factor", "factors", "for", "in", "of"}
FILLERS |= {"co2e", "ef", "rate", "s", "the", "value"}
SYNONYMS = {
    word: ours
    for ours, others in {
        "airplane": "aeroplane aircraft flight flying plane",
        "electricity": "power",
        "ferry": "boat",
        "food": "meal",
        "heat": "heating",
        "hotel": "accommodation",
        "motorcycle": "motorbike",
        "petrol": "gasoline",
        "share": "fraction",
        "subway": "metro",
        "trash": "garbage rubbish waste",
    }.items()
    for word in others.split()
}


@dataclass(frozen=True)
class Query:
    words: tuple[str, ...]
    country: str = ""
    country_words: tuple[str, ...] = ()

    def as_a_name(self) -> "Query":
        """For a row that belongs to no country, but may be called after one: “Burma padauk”."""
        return Query((*self.words, *self.country_words))

    def matches(self, *texts: object) -> bool:
        """Each word must begin one of theirs. In a script that joins words, it may be anywhere."""
        theirs = " " + " ".join(plain_words(" ".join(map(str, texts))))
        return all(
            any((f" {form}" if form.isascii() else form) in theirs for form in _forms(word))
            for word in self.words
        )


def readings(typed: str) -> Iterator[Query]:
    """The likeliest first: “Korean pine” is a name, and only failing that is “Korean” a country."""
    words = plain_words(typed)[:MAX_WORDS]
    if words:
        yield from _readings(words, typed.split())
    # A year may name an edition. Failing that, it is the year of the figure in hand.
    undated = [word for word in words if not re.fullmatch(r"20\d\d", word)]
    if undated and undated != words:
        yield from _readings(undated, typed.split())


def _readings(words: list[str], as_typed: list[str]) -> Iterator[Query]:
    yield from _with_a_country_named(words, as_typed)
    yield _query(words)
    members = [country for country in countries.by_code().values() if country.is_member]
    for at, word in enumerate(words):
        for member in members if len(word) > 2 else ():
            if any(part.startswith(word[:4]) for part in plain_words(member.name)):
                yield _query(words[:at] + words[at + 1 :], member.code, [word])


def _with_a_country_named(words: list[str], as_typed: list[str]) -> Iterator[Query]:
    for length in range(len(words), 0, -1):
        for at in range(len(words) - length + 1):
            name = "".join(words[at : at + length])
            if not (code := countries.codes_by_any_name().get(name)):
                continue
            # “in” and “to” are codes too.
            if name != plain(code) or code in as_typed or countries.by_code()[code].is_member:
                yield _query(words[:at] + words[at + length :], code, words[at : at + length])
                return


def _query(words: list[str], country: str = "", country_words: Sequence[str] = ()) -> Query:
    meant = [word for word in words if word not in FILLERS]
    return Query(tuple(meant if meant or country else words), country, tuple(country_words))


def _forms(word: str) -> set[str]:
    singular = word.removesuffix("s") if len(word) > 3 else word
    return {singular, SYNONYMS.get(singular, singular)}
