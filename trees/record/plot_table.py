"""A table of sample plots, as a field team keeps it."""

import re
from collections import Counter
from itertools import islice

from actcalc.i18n.formatting import sentence
from actcalc.method.problems import InputError, Problem
from actcalc.method.questions import MAX_FORM_ROWS
from actcalc.method.text import mentions, plain_words, vocabulary
from actcalc.method.words import N_
from actcalc.tables.columns import Column, Layout
from actcalc.tables.doubtful_rows import Doubt
from actcalc.tables.row import Row
from actcalc.tables.table import Table, read_rows
from trees.method.survival import MAX_TREES, MORE_ALIVE_THAN_CHECKED, Plot

BAD_COUNT = N_("“%(typed)s” is not a whole number of trees.")
INCOMPLETE = N_("A plot needs two of these numbers: checked, alive and dead.")
TOO_MANY_DEAD = N_("The alive and the dead add up to more than the %(checked)s checked.")
SUMMED = N_("Plots: %(plots)s. Checked: %(checked)s. Alive: %(alive)s.")
NO_PLOTS = N_("Give the numbers for at least one plot.")
TOO_MANY_PLOTS = N_("A list can hold %(most)s rows.")
REPEATED_PLOT = N_(
    "Plot “%(name)s” is in several rows, and each is counted as a plot. "
    "Send one count at a time, with one row for each plot."
)

_SHARES = "percent, percentage, pct, rate, ratio, 률, 율, процент, tỷ lệ, persen, peratus, ร้อยละ"
_NAMES = {
    "checked": "total, planted, positions, seedlings, trees, sample size, n, 조사 본수, 식재 본수, "
    "всего, проверено, посажено, tổng số cây, số cây trồng, số cây kiểm tra, jumlah, ditanam, "
    "diperiksa, disemak, จำนวนที่ตรวจ, จำนวนที่ปลูก, ทั้งหมด, нийт, шалгасан, тарьсан, "
    "осмотрено, đã kiểm tra, ที่ตรวจ, ກວດແລ້ວ, បានពិនិត្យ, စစ်ပြီး",
    "alive": "living, live, survived, surviving, survivors, 생존, 활착, живые, живых, прижилось, "
    "sống, hidup, รอด, มีชีวิต, амьд, រស់, ລອດ, ရှင်",
    "dead": "died, 고사, погибло, погибшие, мёртвые, chết, mati, ตาย, үхсэн, хатсан, ងាប់, ຕາຍ, သေ",
    "missing": "lost, absent, not found, 소실, отсутствует, mất, hilang, หาย",
}


def _number_column(name: str, label: str, hints: str, unless: str = "") -> Column:
    return Column(
        name,
        label,
        f"{label}, {_NAMES[name]}",
        hints=f"{name}, {hints}",
        unless=f"{_SHARES}, {unless}",
        numeric=True,
        is_amount=True,
        template_header=label,
    )


def _alive_and_dead_together(table: Table) -> dict[int, str]:
    """“Total (alive + dead)” hints at each of the two, and holds neither."""
    both = [vocabulary(f"{name}, {_NAMES[name]}") for name in ("alive", "dead")]
    for at, role in table.roles.items():
        header = table.headers[at]
        is_hint = role in ("alive", "dead") and table.layout.column(role).fit(header) == 1
        if is_hint and all(mentions(plain_words(header), names) for names in both):
            return {at: "" if "checked" in table.positions else "checked"}
    return {}


LAYOUT = Layout(
    [
        Column(
            "plot",
            N_("Plot"),
            "plot no, plot id, no, 표본점, 조사구, площадка, ô, ô tiêu chuẩn, petak, แปลง, талбай",
            template_header="Plot",
        ),
        _number_column(
            "checked",
            N_("Checked, alive or dead"),
            "planted, positions, total",
            f"{_NAMES['alive']}, {_NAMES['dead']}, alive, dead",
        ),
        _number_column("alive", N_("Alive"), _NAMES["alive"], "not, không, tidak, ไม่"),
        _number_column("dead", N_("Dead"), _NAMES["dead"]),
        _number_column("missing", N_("Missing"), _NAMES["missing"], "dead"),
    ],
    needs=[("alive", "dead"), ("checked", "alive"), ("checked", "dead")],
    refine=_alive_and_dead_together,
)


def read_plots(table: Table) -> list[Plot]:
    read = read_rows(table, lambda row: (row, _plot(row)))
    found = list(islice(((row, plot) for row, plot in read if plot), MAX_FORM_ROWS + 2))
    rows, plots = [row for row, _ in found], [plot for _, plot in found]
    if _ends_in_a_sum(rows, plots) and table.leaves_out(
        Doubt.TOTAL, rows[-1].number, rows[-1].cells
    ):
        del rows[-1], plots[-1]
    if len(plots) > MAX_FORM_ROWS:
        raise InputError(Problem(("file",), TOO_MANY_PLOTS, {"most": MAX_FORM_ROWS}))
    if not plots:
        raise InputError(Problem(("file",), NO_PLOTS))
    for name, times in Counter(filter(None, (row.word("plot") for row in rows))).most_common(1):
        if times > 1:
            table.note(REPEATED_PLOT, name=name)
    return plots


def _ends_in_a_sum(rows: list[Row], plots: list[Plot]) -> bool:
    """A total under no name, or under one that the reader does not know. No plot number, though."""
    if len(plots) < 3 or re.search(r"\d", rows[-1].text("plot")):
        return False
    *above, last = plots
    return (last.checked, last.alive) == _sums(above)


def _sums(plots: list[Plot]) -> tuple[int, int]:
    return sum(plot.checked for plot in plots), sum(plot.alive for plot in plots)


def preview(table: Table) -> str:
    plots = read_plots(table)
    checked, alive = _sums(plots)
    return sentence(SUMMED, plots=len(plots), checked=checked, alive=alive)


def _plot(row: Row) -> Plot | None:
    """None for a plot that was left empty. What was neither alive nor dead is missing, so lost."""
    checked, alive = _number(row, "checked"), _number(row, "alive")
    dead, missing = _number(row, "dead"), _number(row, "missing")
    if dead is not None and missing:
        dead += missing
    if not (checked or alive or dead):
        return None
    if checked is None and alive is not None and dead is not None:
        checked = alive + dead
    if checked is None or (alive is None and dead is None):
        raise row.error("", INCOMPLETE)
    if (alive or 0) > checked:
        raise row.error("alive", MORE_ALIVE_THAN_CHECKED, checked=checked)
    if (alive or 0) + (dead or 0) > checked:
        raise row.error("dead", TOO_MANY_DEAD, checked=checked)
    return Plot(checked=checked, alive=checked - (dead or 0) if alive is None else alive)


def _number(row: Row, name: str) -> int | None:
    value = row.value(name, whole=True)
    if value is not None and (value % 1 or not 0 <= value <= MAX_TREES / 1000):
        raise row.error(name, BAD_COUNT, typed=row.text(name)[:40])
    return None if value is None else int(value)
