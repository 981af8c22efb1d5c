"""The words for ways of travelling, cabins and trips."""

from actcalc.method.text import mentioned, mentions, plain, plain_words, vocabulary
from actcalc.method.words import N_
from actcalc.tables.columns import Meanings
from actcalc.tables.table import Table
from emissions.attendee_list.attendance import Attendance, said_in
from emissions.attendee_list.template_words import in_english
from emissions.method.journey import Cabin
from emissions.method.modes import Mode

BY_DISTANCE = "by_distance"

_CABIN_WORDS = {
    Cabin.ECONOMY: "economy class, eco, y, coach, standard, second, 2nd, 이코노미, 일반석, "
    "эконом, эконом класс, phổ thông, hạng phổ thông, ekonomi, kelas ekonomi, ชั้นประหยัด",
    Cabin.PREMIUM_ECONOMY: "premium, w, 프리미엄 이코노미, 프리미엄 일반석, премиум, "
    "phổ thông đặc biệt, ekonomi premium, ชั้นประหยัดพรีเมียม",
    Cabin.BUSINESS: "business class, c, j, 비즈니스, 비즈니스석, бизнес, бизнес класс, thương gia, "
    "hạng thương gia, bisnis, kelas bisnis, perniagaan, kelas perniagaan, ชั้นธุรกิจ",
    Cabin.FIRST: "first class, 1st, f, 일등석, 퍼스트, первый, первый класс, hạng nhất, "
    "kelas satu, kelas pertama, ชั้นหนึ่ง",
}
# Between towns a "bus" is a coach, so the listed words come after the choices' own names.
MODES = {plain(word): mode for mode in Mode for word in (mode.value, mode.label)} | {
    word: mode for mode in Mode for word in vocabulary(mode.vehicle.words)
}
CABINS = {
    word: cabin for cabin, words in _CABIN_WORDS.items() for word in vocabulary(f"{cabin}, {words}")
}
ONE_WAY = vocabulary(
    "one way, single, ow, 편도, в одну сторону, в один конец, một chiều, sekali jalan, sehala, "
    "เที่ยวเดียว"
)
RETURN = vocabulary(
    "return, round trip, rt, both, 왕복, туда и обратно, туда обратно, khứ hồi, pulang pergi, pp, "
    "pergi balik, dua hala, ไปกลับ"
)
# Within a phrase these say too little: Air Asia may be a flight, but “air-conditioned bus” is none.
_ONLY_ALONE = vocabulary("air, 배, foot, hybrid, diesel, ev")
_IN_A_PHRASE = MODES.keys() - _ONLY_ALONE
_UNSURE = vocabulary("not, no, or, maybe, unsure, hoặc, atau, или, 또는, หรือ")
_MALAY_HEADERS = vocabulary("pengangkutan, kenderaan, bandar, negeri, bilangan, cara perjalanan")
_KERETA = "kereta"


def mode_in(cell: str, *, is_malay: bool = False) -> Mode | None:
    """“By train” is a train. A cell that names two ways is for the sender to settle."""
    modes = MODES | {_KERETA: Mode.CAR_GASOLINE} if is_malay else MODES
    words = plain_words(cell if plain(cell) == _KERETA else in_english(cell))
    if mode := modes.get("".join(words)):
        return mode
    found = mentioned(words, _IN_A_PHRASE)
    longest = {modes[word] for word in found if not any(word in other for other in found - {word})}
    return longest.pop() if len(longest) == 1 and not mentions(words, _UNSURE) else None


def _guess(table: Table, _name: str, cell: str) -> str:
    """A kereta is a train in Indonesia, and a car in Malaysia."""
    is_malay = _KERETA in cell.lower() and mentions(
        plain_words(" ".join(table.headers)), _MALAY_HEADERS
    )
    if mode := mode_in(cell, is_malay=is_malay):
        return mode.value
    said = said_in(in_english(cell))
    return BY_DISTANCE if not cell or said == Attendance.COMES else said


MODE_MEANINGS = Meanings(
    {mode.value: mode.label for mode in Mode}
    | {BY_DISTANCE: N_("Judge by the distance")}
    | {each.value: each.label for each in (Attendance.ONLINE, Attendance.ABSENT)},
    _guess,
    if_unknown=N_("Not known yet"),
)
