"""What a country is called, from Unicode CLDR and ISO 3166-1. It needs no Django."""

import gettext
from collections.abc import Iterable, Iterator
from functools import cache

from babel import Locale, localedata


def names_in(code: str, languages: Iterable[str]) -> Iterator[str]:
    """Its usual and formal names in English, and then in each of `languages`."""
    import pycountry  # Slow to load, and most requests do without.

    iso = pycountry.countries.get(alpha_2=code)
    listed = [getattr(iso, f"{kind}name", "") for kind in ("", "official_", "common_")]
    listed = [name for name in listed if name]
    for name in listed:
        yield from _word_orders(name)
    for language in languages:
        if localedata.exists(language):
            yield _territories(language).get(code, "")
        yield from map(catalogue("iso3166-1", language).gettext, listed)


@cache
def catalogue(domain: str, language: str) -> gettext.NullTranslations:
    import pycountry

    folder = {"zh": "zh_CN", "zh_Hant": "zh_TW", "nb": "nb_NO"}.get(language, language)
    return gettext.translation(domain, pycountry.LOCALES_DIR, [folder], fallback=True)


@cache
def _territories(language: str) -> dict[str, str]:
    return dict(Locale.parse(language).territories)


def _word_orders(name: str) -> Iterator[str]:
    """Lists say “Korea, Republic of”, and people say “Republic of Korea”."""
    yield name
    short, _, form = name.partition(", ")
    if form.endswith((" of", " of the")):
        yield f"{form} {short}"
    elif not form and " of " in name:
        form, _, short = name.partition(" of ")
        yield f"{short.removeprefix('the ')}, {form} of"
