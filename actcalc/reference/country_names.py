"""What a country is called, from Unicode CLDR and ISO 3166-1. It needs no Django."""

import gettext
from collections.abc import Iterable, Iterator
from functools import cache

from babel import Locale, localedata

EVERYDAY = {
    "US": "America, United States of America",
    "GB": "UK, Britain, Great Britain",
    "KR": "Korea, ROK, S. Korea, Korea Rep., Rep. of Korea, Korea (South), Korea (Republic), "
    "Republic of South Korea, 한국, 남한, Южная Корея, Корея, Республика Корея",
    "KP": "DPRK, N. Korea, Korea (North), 조선",
    "LA": "Lao, Laotian, Lao PDR, Laos PDR, ສປປ ລາວ, ສາທາລະນະລັດ ປະຊາທິປະໄຕ ປະຊາຊົນລາວ",
    "MM": "Burma, Burmese, Myanmar (Burma), Republic of the Union of Myanmar, 버마, MYA, "
    "Union of Myanmar, မြန်မာနိုင်ငံ",
    "TL": "East Timor, RDTL, Timor Lorosa'e, Тимор-Лешти",
    "KG": "Kirghizia, Kyrgyz, Кыргызстан, Кыргызская Республика, 키르기즈스탄, 키르기즈, "
    "Kyrgyz Rep., Кыргыз Республикасы, КР",
    "CN": "PRC, PR China, КНР",
    "NL": "Holland",
    "TR": "Turkey, 터키",
    "AE": "UAE, ОАЭ",
    "AU": "호주",
    "CI": "Ivory Coast",
    "MO": "Macau",
    "RU": "РФ",
    "TH": "Thai, 타이, Тайланд, ประเทศไทย",
    "MN": "Монгол Улс, MGL",
    "KZ": "Kazakh, РК, Қазақстан Республикасы",
    # Three capitals are the codes of the Olympic and Asian Games.
    "BN": "BRU, Negara Brunei Darussalam",
    "BT": "BHU, Bhutanese",
    "ID": "INA, RI, Indo, Indonesian, Republik Indonesia",
    "KH": "CAM, Kampuchea, Cambodian, ព្រះរាជាណាចក្រកម្ពុជា",
    "MY": "MAS, M'sia, Malaysian",
    "SG": "S'pore, S'gapore",
    "PH": "PHI, Phil., Phils., Pilipinas",
    "VN": "VIE, Vietnamese, SR Vietnam, CHXHCN Việt Nam",
}
"""What people write, and neither list has."""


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
