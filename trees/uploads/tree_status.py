"""What the words in a field sheet's status column say of a tree."""

from itertools import islice

from actcalc.method.text import plain, plain_words, vocabulary
from actcalc.method.words import N_
from actcalc.tables.columns import Meanings
from actcalc.tables.flags import NO, YES
from actcalc.tables.table import Table
from trees.method.measured import Flag

_DEAD = vocabulary(
    "dead, died, snag, deadwood, 고사, 고사목, 죽음, сухостой, погибло, мертвое, mati, chết, ตาย"
)
_FELLED = vocabulary(
    "felled, cut, harvested, logged, removed, thinned, stump, missing, 벌채, 벌채목, 벌목, "
    "그루터기, срублено, пень, ditebang, đã chặt, ถูกตัด"
)
_ALIVE = vocabulary(
    "alive, live, living, a, l, healthy, good, fair, poor, ok, 생존, 생립, 생립목, 정상, 양호, "
    "живое, hidup, sehat, sihat, sống, tốt, มีชีวิต, ปกติ"
)
# A tree with a “dead top”, or one “to be felled”, still stands.
_NOT_QUITE = _ALIVE - {"a"} | vocabulary(
    "not, no, half, partly, partially, nearly, almost, be, top, branch, branches, limb, limbs, "
    "leaves, crown, bark, tag, resprout, resprouting, resprouted, coppiced, 일부, 부분, 가지, "
    "예정, beside, near, next, under"
)
_TICKS = {"x", "v", "✓", "✔", "√"}

ALIVE = "alive"


def _said_in(cell: str) -> str:
    words = set(plain_words(cell))
    if words.isdisjoint(_NOT_QUITE) and words & (_DEAD | _FELLED):
        return Flag.DEAD if words & _DEAD else Flag.FELLED
    return ALIVE if words <= _ALIVE else ""


def tells_status(cell: str) -> float:
    """A grade, or a lone letter, needs a header's help."""
    said = _said_in(cell)
    is_telling = said != ALIVE or plain(cell) in ("alive", "live", "living", "hidup", "생존")
    return bool(said) * (1 if is_telling else 0.3)


def says_gone(cell: str) -> bool:
    """In a word or two. A longer remark may be about another tree."""
    return len(plain_words(cell)) <= 2 and _said_in(cell) in (Flag.DEAD, Flag.FELLED)


def _guess(table: Table, name: str, cell: str) -> str:
    """Beside B and C, or S and I, a D is a grade or a dominant crown."""
    header, word = table.header(name) and _said_in(table.header(name)), plain(cell)
    if header and word in YES | NO:  # Under “Alive” or “Dead”.
        return header if word in YES else Flag.DEAD if header == ALIVE else ALIVE
    # In Korea an x is a no.
    if header in (Flag.DEAD, Flag.FELLED) and word in _TICKS and table.header(name).isascii():
        return header
    if word != "d":
        return _said_in(cell)
    letters = {word for row in islice(table, 5000) if len(word := plain(row.text(name))) == 1}
    return Flag.DEAD if letters <= {"a", "l", "d", "m"} else ""


MEANINGS = Meanings(
    {ALIVE: N_("Alive"), Flag.DEAD: N_("Dead"), Flag.FELLED: N_("Felled or gone")},
    _guess,
    if_unknown=N_("Not known: count it"),
)
