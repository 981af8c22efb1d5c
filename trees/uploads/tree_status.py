"""What the words in a field sheet's status column say of a tree."""

from collections.abc import Collection

from actcalc.method.text import plain, plain_words, vocabulary
from trees.method.measured import Flag

_DEAD = vocabulary(
    "dead, died, snag, deadwood, 고사, 고사목, 죽음, сухостой, погибло, мертвое, mati, chết"
)
_FELLED = vocabulary(
    "felled, cut, harvested, logged, removed, thinned, stump, missing, 벌채, 벌채목, 벌목, "
    "그루터기, срублено, пень, ditebang"
)
_ALIVE = vocabulary(
    "alive, live, living, a, l, healthy, good, fair, poor, ok, 생존, 생립, 생립목, 정상, 양호, "
    "живое, hidup, sống"
)
# A tree with a “dead top”, or one “to be felled”, still stands.
_NOT_QUITE = _ALIVE - {"a"} | vocabulary(
    "not, no, half, partly, partially, nearly, almost, be, top, branch, branches, limb, limbs, "
    "leaves, crown, bark, tag, resprout, resprouting, resprouted, coppiced, 일부, 부분, 가지, 예정"
)


def read_statuses(cells: Collection[str]) -> tuple[dict[str, Flag], list[str]]:
    """The cells that say a tree is gone, and those that say nothing we know."""
    # Beside B and C, or S and I, a D is a grade or a dominant crown.
    d_is_dead = {plain(cell) for cell in cells if len(plain(cell)) == 1} <= {"a", "l", "d", "m"}
    gone, unknown = {}, []
    for cell in cells:
        words = set(plain_words(cell))
        is_plain = words.isdisjoint(_NOT_QUITE)
        if (is_plain and words & _DEAD) or (d_is_dead and words == {"d"}):
            gone[cell] = Flag.DEAD
        elif is_plain and words & _FELLED:
            gone[cell] = Flag.FELLED
        elif words and not words <= _ALIVE:
            unknown.append(cell)
    return gone, unknown
