"""Whether a row's people come, join online or stay away, from the words that forms use."""

import re

from actcalc.method.text import mentioned, mentions, plain, plain_words, vocabulary
from actcalc.method.words import N_, Labelled
from actcalc.tables.columns import Meanings
from actcalc.tables.flags import NO, YES
from actcalc.tables.table import Row, Table


class Attendance(Labelled):
    """Where columns disagree, the later of these wins."""

    COMES = "comes", N_("Comes")
    ONLINE = "online", N_("Online")
    ABSENT = "absent", N_("Does not come")


ONLINE = vocabulary(
    "online, virtual, virtually, remote, remotely, zoom, webex, livestream, webinar, 온라인, 화상, "
    "비대면, онлайн, дистанционно, заочно, trực tuyến, daring, dalam talian, maya, ออนไลน์"
)
IN_PERSON = vocabulary(
    "in person, on site, offline, physical, physically, face to face, hybrid, 현장, 대면, "
    "오프라인, "
    "очно, офлайн, trực tiếp, luring, tatap muka, bersemuka, fizikal, ออนไซต์, ณ สถานที่"
)
_ABSENT = vocabulary(
    "cancelled, canceled, cancel, cancellation, withdrawn, withdrew, declined, rejected, refunded, "
    "void, voided, "
    "absent, no show, not attending, not attend, not coming, not going, cannot, can t, won t, "
    "unable, regrets, apologies, 취소, 불참, 미참석, 철회, 거절, отменено, отменена, отменён, "
    "отмена, отказ, отклонено, отклонена, отозвана, не приедет, не участвует, đã hủy, hủy, vắng, "
    "không tham, không đến, batal, "
    "dibatalkan, tidak hadir, tak hadir, tidak datang, tidak ikut, tarik diri, ยกเลิก, "
    "ไม่เข้าร่วม, ไม่มา, สละสิทธิ์"
)
_COMES = vocabulary(
    "confirmed, attending, attend, attended, registered, approved, accepted, completed, complete, "
    "checked in, present, going, coming, 참석, 확정, 완료, 승인, подтверждено, подтверждён, "
    "подтверждена, одобрено, одобрена, принято, принята, зарегистрирован, зарегистрирована, "
    "участвует, xác nhận, tham dự, tham gia, hadir, terdaftar, dikonfirmasi, disahkan, ยืนยัน, "
    "เข้าร่วม"
)
_TICKETS = vocabulary(
    "paid, active, regular, standard, student, speaker, vip, delegate, early bird, general "
    "admission"
)
# “Not confirmed”, “not online” and “cancellation requested” are for the sender to settle.
_HEDGES = vocabulary(
    "not, no, non, maybe, or, if, pending, requested, 미정, 미확정, 미완료, 미승인, 대기, не, "
    "chưa, "
    "không, belum, tidak, ไม่"
)
_TICKS = {"x", "v", "✓", "✔", "√"}
_SAID = dict.fromkeys(_COMES | _TICKETS, "") | dict.fromkeys(IN_PERSON, Attendance.COMES)
_SAID |= dict.fromkeys(ONLINE, Attendance.ONLINE) | dict.fromkeys(_ABSENT, Attendance.ABSENT)
_ASKING = vocabulary(
    "will, are, do, can, you, be, to, the, this, our, able, plan, planning, attendance, attendee, "
    "participate, participating, participation, join, joining, rsvp, status, registration, yes, "
    "no, y n, event, conference, workshop, meeting, forum, training, seminar, symposium, 여부, "
    "참가, 하십니까, 하시겠습니까, участие, bạn, có, sẽ, không, apakah, adakah, anda, akan, "
    "kehadiran, secara, หรือไม่, ท่าน, จะ, การ"
)
_WHEN = vocabulary("on, at, date, time, 일, 일자, 일시, дата, ngày, tanggal, tarikh, วันที่")
_DATED_ABSENCE = re.compile("|".join(sorted(_ABSENT | _WHEN, key=len, reverse=True)))
_QUESTION_WORDS = re.compile("|".join(sorted({*_SAID, *_ASKING}, key=len, reverse=True)))


def said_in(cell: str) -> str:
    """What a cell says by itself, with no help from its header. Empty if we cannot tell."""
    words = plain_words(cell)
    found = mentioned(words, _SAID.keys() | _HEDGES)
    # 비대면 holds 대면, and “not attending” holds “not” and “attending”.
    found = {word for word in found if not any(word != other and word in other for other in found)}
    said = {_SAID[word] for word in found if word in _SAID}
    if Attendance.ABSENT in said and not found & _HEDGES - {"no"}:
        return "" if Attendance.ONLINE in said else Attendance.ABSENT
    if not said or found & _HEDGES - ({"no"} if Attendance.ONLINE in said else set()):
        return ""
    is_online = Attendance.ONLINE in said and Attendance.COMES not in said
    return Attendance.ONLINE if is_online else Attendance.COMES


def tells_attendance(cell: str) -> float:
    """Yes, no and a kind of ticket bear a header out, and say nothing without one."""
    said = said_in(cell)
    if said == Attendance.COMES and not mentions(plain_words(cell), _COMES | IN_PERSON):
        return 0.3
    return 1 if said else 0.3 * (plain(cell) in YES | NO | _TICKS)


def asks_only_about_attending(header: str) -> bool:
    """A no under “First time attending?” keeps nobody at home."""
    return not _QUESTION_WORDS.sub("", plain(header)) and plain(header) != "status"


def dates_a_cancellation(header: str) -> bool:
    """“Cancelled on”, and not “Cancellation deadline”."""
    return mentions(plain_words(header), _ABSENT) and not _DATED_ABSENCE.sub("", plain(header))


def attendance_of(row: Row, names: list[str]) -> str:
    meanings = [row.meaning(name) for name in names]
    for attendance in (Attendance.ABSENT, Attendance.ONLINE):
        if attendance in meanings:
            return attendance
    return Attendance.COMES


def _guess(table: Table, name: str, cell: str) -> str:
    if not cell:
        return Attendance.COMES
    if said := said_in(cell):
        return said
    header, word = table.header(name), plain(cell)
    if len(re.findall(r"\d", cell)) > 2 and dates_a_cancellation(header):
        return Attendance.ABSENT
    asked = plain_words(header)
    is_korean = any("가" <= letter <= "힣" for letter in header)
    answer = word if word in YES | NO | _TICKS else next(iter(plain_words(cell)), "")
    is_no = answer in NO or (answer == "x" and is_korean)
    if not is_no and answer not in YES | _TICKS:
        return ""
    if mentions(asked, _ABSENT):
        return Attendance.COMES if is_no else Attendance.ABSENT
    is_online, is_in_person = mentions(asked, ONLINE), mentions(asked, IN_PERSON - {"대면"})
    if is_online and is_in_person:
        return ""
    if is_online or is_in_person:
        return Attendance.ONLINE if is_online != is_no else Attendance.COMES
    return Attendance.ABSENT if is_no else Attendance.COMES


MEANINGS = Meanings({each.value: each.label for each in Attendance}, _guess)
