"""The columns of an attendee list, and the headers that name them."""

from actcalc.method.words import N_
from actcalc.tables.columns import Column, Layout
from emissions.attendee_list import attendance, distances, place_cells
from emissions.attendee_list.refining import refined_roles
from emissions.attendee_list.travel_words import MODE_MEANINGS, mode_in

ELSEWHERE = (
    "destination, host, venue, event, conference, arrival, hotel, birth, passport, citizenship, "
    "phone, dial, dialling, calling, zip, postal, 도착, 개최, 출생, 전화, рождения, прибытия, "
    "nơi đến, điểm đến, nơi sinh, tujuan, destinasi, lahir, ปลายทาง, เกิด"
)
NO_ORIGIN = (
    f"{ELSEWHERE}, to, via, stopover, transit, next, prefer, preferred, name, surname, "
    "gender, sex, 성별, "
    "nationality, language, department, title, organisation, organization, "
    "affiliation, company, "
    "성명, 이름, 소속, 국적, имя, фамилия, гражданство, куда, tên, đến, quốc tịch, nama, "
    "kewarganegaraan, ชื่อ, สัญชาติ"
)
COUNTRY_WORDS = "country, 국가, страна, страны, quốc gia, negara, ประเทศ"
ON_THE_SIDE = (
    "payment, pay, fee, cost, visa, hotel, room, accommodation, dinner, lunch, banquet, reception, "
    "excursion, tour, field trip, transfer, shuttle, hear, heard, previous, before, last, "
    "certificate, marital, newsletter, survey, paper, abstract, 결제, 비자, 숙박, 만찬, оплата, "
    "оплаты, thanh toán, pembayaran, bayaran, ชำระ"
)

LAYOUT = Layout(
    [
        Column(
            "city",
            N_("Town or airport"),
            "town, origin, from, place, city country, city and country, home city, origin city, "
            "departure city, city of origin, 도시, 도시명, 출발지, 출발 도시, город, откуда, "
            "населённый пункт, thành phố, tỉnh thành, tỉnh thành phố, nơi đi, điểm đi, kota, "
            "kota asal, asal, kabupaten kota, kab kota, bandar, bandar asal, bandaraya, เมือง, "
            "ต้นทาง",
            hints="city, town, origin, from, departure, airport, iata, location, residence, "
            "hometown, 도시, 출발지, 거주지, 공항, город, города, аэропорт, thành phố, xuất phát, "
            "khởi hành, sân bay, kota, kabupaten, domisili, berangkat, keberangkatan, bandara, "
            "bandar, เมือง, อำเภอ, เดินทางจาก, สนามบิน",
            unless=f"{ELSEWHERE}, date, time, day, {COUNTRY_WORDS}, km, distance, 일자, дата, "
            "flight, nights, ngày, tanggal, tarikh, วันที่",
            worded=True,
            holds=place_cells.town_cell,
            never=NO_ORIGIN,
            template_header=N_("City"),
        ),
        Column(
            "state",
            N_("State or province"),
            "province, region, prefecture, oblast, state province, state or province, 주, 도, "
            "시도, 주 또는 도, 지역, регион, область, штат, tỉnh, provinsi, propinsi, negeri, "
            "จังหวัด",
            hints="state, province, prefecture, provinsi, จังหวัด",
            unless=f"{ELSEWHERE}, member, status",
            holds=place_cells.region_cell,
            never=NO_ORIGIN,
            needs_cells=True,
            template_header=N_("State"),
        ),
        Column(
            "country",
            N_("Country"),
            "nation, country code, country name, country region, member state, 국가, 국가명, 나라, "
            "страна, государство, quốc gia, nước, negara, negara asal, asal negara, ประเทศ",
            hints=COUNTRY_WORDS,
            unless=ELSEWHERE,
            holds=place_cells.country_cell,
            never=NO_ORIGIN,
            template_header=N_("Country"),
        ),
        Column(
            "via",
            N_("Via"),
            "stopovers, 경유지, через, quá cảnh, melalui, แวะพัก",
            hints="via, stopover, stopovers, layover, transit, connecting, 경유, 환승, пересадка",
            unless=f"{ON_THE_SIDE}, time, hours, date, flight, number, no, registered, booked",
            several=True,
            template_header=N_("Via"),
        ),
        # `route_columns` knows the other headers of these two.
        Column("to", N_("Where a leg ends"), "구간의 도착지"),
        Column("traveller", N_("Whose leg it is (not stored)"), "구간의 여행자"),
        Column(
            "people",
            N_("People"),
            "count, pax, headcount, persons, number of people, number of participants, "
            "number of attendees, no of people, no of participants, no of attendees, no of pax, "
            "인원, 인원수, 참가자 수, 참석자 수, количество, кол-во, человек, số người, "
            "số đại biểu, jumlah peserta, jumlah orang, bilangan peserta, bilangan orang, "
            "จำนวนคน, จำนวนผู้เข้าร่วม",
            hints="people, participants, attendees, delegates, travellers, travelers, persons, "
            "인원, участников, человек, чел, người, đại biểu, peserta, orang, ผู้เข้าร่วม",
            unless="id, no, room, rooms, km, fee, night, nights, days, accompanying, additional, "
            "extra, 동반, 추가, 숙박, ночей, дней, сопровождающих, mã, nomor, nombor, kode, รหัส",
            if_numeric="participants, attendees, delegates, 참가자, 참석자, участники, số lượng, "
            "jumlah, bilangan, จำนวน, in person, on site",
            numeric=True,
            several=True,
            is_amount=True,
            template_header=N_("People"),
        ),
        Column(
            "mode",
            N_("Way of travelling"),
            "transport, transportation, travel mode, travel, way of travelling, 교통수단, 교통편, "
            "이동 수단, транспорт, вид транспорта, phương tiện, transportasi, moda, "
            "moda transportasi, kendaraan, pengangkutan, kenderaan, พาหนะ, การเดินทาง",
            hints="mode, transport, transportation, 교통, phương tiện, transportasi, pengangkutan, "
            "พาหนะ, วิธีการเดินทาง",
            unless="payment, cost, fee, attendance, participation, 교통비, biaya, chi phí",
            holds=lambda cell: bool(mode_in(cell)),
            never=f"{ON_THE_SIDE}, local, airport, usually, commute",
            meanings=MODE_MEANINGS,
            template_header=N_("Mode"),
        ),
        Column(
            "attendance",
            N_("Comes, online or not"),
            "online, online offline, online or in person, in person or online, status, rsvp, "
            "no show, absent, checked in, 불참, "
            "cancelled, canceled, 온라인, 참석 방식, 온라인 또는 현장, 참석 형태, 참가 방식, "
            "참가 형태, 참여 방식, формат участия, форма участия, статус",
            hints="attendance, participation, attend, attending, attended, participate, joining, "
            "status, ticket, registration type, format, online, virtual, in person, cancelled, "
            "canceled, 참석, 참가 구분, 상태, 취소, участие, участия, статус, tham dự, hình thức, "
            "trạng thái, tình trạng, kehadiran, hadir, penyertaan, สถานะ, เข้าร่วม",
            unless=f"{ON_THE_SIDE}, date, day, days, flight, number, no, id",
            worded=True,
            holds=attendance.tells_attendance,
            never=ON_THE_SIDE,
            needs_cells=True,
            several=True,
            meanings=attendance.MEANINGS,
        ),
        Column(
            "registration",
            N_("Registration number"),
            "registration no, registration number, registration id, registration code, reg no, "
            "reg id, attendee id, attendee no, attendee number, participant id, participant no, "
            "delegate id, confirmation number, confirmation code, ticket no, ticket number, "
            "ticket id, badge no, badge number, 등록 번호, 접수 번호, регистрационный номер, "
            "mã đăng ký, số đăng ký, no registrasi, nomor registrasi, no pendaftaran, "
            "nomor pendaftaran, nombor pendaftaran, เลขทะเบียน, รหัสลงทะเบียน",
            is_key=True,
        ),
        Column(
            "cabin",
            N_("Cabin"),
            "class, cabin class, travel class, flight class, seat class, ticket class, "
            "booking class, fare class, 좌석, 좌석 등급, класс, hạng ghế, hạng vé, kelas, "
            "kelas penerbangan, ชั้นโดยสาร",
            hints="cabin",
            template_header=N_("Cabin"),
        ),
        Column(
            "trip",
            N_("Return or one way"),
            "trip type, return or one way, 왕복 편도, 왕복 또는 편도, 여정, тип поездки, "
            "loại chuyến, jenis perjalanan, ประเภทการเดินทาง",
            template_header=N_("Trip"),
        ),
        Column(
            "return",
            N_("Return (yes or no)"),
            "round trip, return trip, 왕복, 왕복 여부, khứ hồi, pulang pergi, pergi balik, ไปกลับ",
        ),
        Column(
            "one_way",
            N_("One way (yes or no)"),
            "one way only, 편도, 편도 여부, một chiều, sekali jalan, sehala, เที่ยวเดียว",
        ),
        Column(
            "km",
            N_("Distance"),
            "distance, distance km, kilometres, kilometers, distance one way, one way distance, "
            "round trip distance, return distance, travel distance, 왕복 거리, "
            "거리, 편도 거리, расстояние, км, khoảng cách, quãng đường, jarak, jarak tempuh, "
            "ระยะทาง",
            numeric=True,
            unit_choice=distances.UNITS,
        ),
    ],
    needs=[("city", "country", "km", "state")],
    refine=refined_roles,
)
