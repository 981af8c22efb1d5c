"""The columns of an attendee list, and the words that fill them."""

from actcalc.method.text import plain, vocabulary
from actcalc.method.words import N_
from actcalc.tables.columns import Column, Layout
from emissions.method.journey import Cabin
from emissions.method.modes import Mode

ELSEWHERE = (
    "destination, host, venue, event, conference, arrival, hotel, birth, passport, citizenship, "
    "phone, dial, dialling, calling, zip, postal, 도착, 개최, 출생, 전화, рождения, прибытия"
)

LAYOUT = Layout(
    [
        Column(
            "city",
            N_("Town or airport"),
            "town, origin, from, place, city country, city and country, home city, origin city, "
            "departure city, city of origin, 도시, 도시명, 출발지, 출발 도시, город, откуда, "
            "населённый пункт",
            hints="city, town, origin, from, departure, airport, iata, location, residence, "
            "hometown, "
            "도시, 출발지, 거주지, 공항, город, города, аэропорт",
            unless=f"{ELSEWHERE}, date, time, day, country, km, distance, 일자, 국가, дата, flight",
            worded=True,
        ),
        Column(
            "state",
            N_("State or province"),
            "province, region, prefecture, oblast, state province, state or province, 주, 도, "
            "시도, 주 또는 도, "
            "지역, регион, область, штат",
            hints="state, province, prefecture",
            unless=f"{ELSEWHERE}, member, status",
        ),
        Column(
            "country",
            N_("Country"),
            "nation, country code, country name, country region, member state, 국가, 국가명, 나라, "
            "страна, государство",
            hints="country, 국가, страна, страны",
            unless=ELSEWHERE,
        ),
        Column(
            "people",
            N_("People"),
            "count, pax, headcount, persons, number of people, number of participants, "
            "number of attendees, no of people, no of participants, no of attendees, no of pax, "
            "인원, 인원수, 참가자 수, 참석자 수, количество, кол-во, человек",
            hints="people, participants, attendees, delegates, travellers, travelers, persons, "
            "인원, участников, человек, чел",
            unless="id, no, room, rooms, km, fee, night, nights, days, accompanying, additional, "
            "extra, 동반, 추가, 숙박, ночей, дней, сопровождающих",
            if_numeric="participants, attendees, delegates, 참가자, 참석자, участники",
            numeric=True,
        ),
        Column(
            "mode",
            N_("Way of travelling"),
            "transport, transportation, travel mode, travel, way of travelling, 교통수단, 교통편, "
            "이동 수단, транспорт, вид транспорта",
            hints="mode, transport, transportation, 교통",
            unless="payment, cost, fee, attendance, participation, 교통비",
        ),
        Column(
            "attendance",
            N_("Online or in person"),
            "online, online offline, online or in person, in person or online, 온라인, 참석 방식, "
            "온라인 또는 현장, 참석 형태, 참가 방식, 참가 형태, 참여 방식, "
            "формат участия, форма участия",
            hints="attendance, participation",
            unless="date, day, days, fee, certificate",
            worded=True,
        ),
        Column(
            "cabin",
            N_("Cabin"),
            "class, cabin class, travel class, flight class, seat class, ticket class, "
            "booking class, fare class, 좌석, 좌석 등급, класс",
            hints="cabin",
        ),
        Column(
            "trip",
            N_("Return or one way"),
            "trip type, return or one way, 왕복 편도, 왕복 또는 편도, 여정, тип поездки",
        ),
        Column("return", N_("Return (yes or no)"), "round trip, return trip, 왕복, 왕복 여부"),
        Column("one_way", N_("One way (yes or no)"), "one way only, 편도, 편도 여부"),
        Column(
            "km",
            N_("Distance, one way"),
            "distance, distance km, kilometres, kilometers, distance one way, one way distance, "
            "거리, 편도 거리, расстояние, км",
            numeric=True,
        ),
    ],
    needs=[("city", "country", "km")],
)

_CABIN_WORDS = {
    Cabin.ECONOMY: "economy class, eco, y, coach, standard, second, 2nd, 이코노미, 일반석, "
    "эконом, эконом класс",
    Cabin.PREMIUM_ECONOMY: "premium, w, 프리미엄 이코노미, 프리미엄 일반석, премиум",
    Cabin.BUSINESS: "business class, c, j, 비즈니스, 비즈니스석, бизнес, бизнес класс",
    Cabin.FIRST: "first class, 1st, f, 일등석, 퍼스트, первый, первый класс",
}
# Between towns a "bus" is a coach, so the listed words come after the choices' own names.
MODES = {plain(word): mode for mode in Mode for word in (mode.value, mode.label)} | {
    word: mode for mode in Mode for word in vocabulary(mode.vehicle.words)
}
CABINS = {
    word: cabin for cabin, words in _CABIN_WORDS.items() for word in vocabulary(f"{cabin}, {words}")
}
NOT_COUNTS = vocabulary(
    "usd, fee, night, accompanying, year, age, id, no, number, nights, days, room, table, seat, "
    "score, code, 번호, 연번, 순번, "
    "나이, 연도, 박, год, возраст, номер"
)
ONLINE = vocabulary(
    "online, virtual, virtually, remote, remotely, zoom, webex, 온라인, 화상, 비대면, онлайн"
)
IN_PERSON = vocabulary(
    "in person, on site, offline, physical, face to face, hybrid, 현장, 대면, 오프라인, очно"
)
ONE_WAY = vocabulary("one way, single, ow, 편도, в одну сторону, в один конец")
RETURN = vocabulary("return, round trip, rt, both, 왕복, туда и обратно, туда обратно")
