import json
import re
from datetime import UTC, date, datetime
from unittest import mock

import pytest
from icalendar import Calendar
from python_calamine import CalamineWorkbook

from tests.pledges import NEAR_HOA_BINH, count, link, plant, upload


def test_the_workbook_has_the_totals_plantings_and_plots_and_no_formula(owner):
    count(plant(owner, site="=1+1", position=NEAR_HOA_BINH))
    book = CalamineWorkbook.from_filelike(upload(owner.follow("Excel").response.content))
    totals, plantings, plots = (book.get_sheet_by_index(n).to_python() for n in range(3))
    assert totals[2:5] == [["Pledged", 500], ["Planted", 500], ["Alive", 355]]
    assert plantings[1][:6] == [date(2024, 5, 3), "=1+1", "Tectona grandis", 500, "", 355]
    assert plantings[1][-1] == "Rough range: 282 to 428."
    assert [row[-2:] for row in plots[1:]] == [[25, 18], [25, 20], [20, 9], [30, 24]]


def test_geojson_puts_the_longitude_first_and_keeps_a_planting_with_no_position(owner):
    plant(count(plant(owner, position=NEAR_HOA_BINH)), date="2025-06-01", is_replacement="on")
    first, second = json.loads(owner.follow("GeoJSON").response.content)["features"]
    assert first["geometry"] == {"type": "Point", "coordinates": [105.33789, 20.81234]}
    assert (first["properties"]["planted"], first["properties"]["alive"]) == (500, 355)
    assert second["geometry"] is None
    assert (second["properties"]["planted"], second["properties"]["replacements"]) == (0, 500)


def test_the_calendar_has_the_dates_to_come_back_and_an_overdue_one_today(team):
    field = plant(team, site="Ba Vi; north, END:VEVENT").url
    with mock.patch("django.utils.timezone.now", return_value=datetime(2025, 1, 9, tzinfo=UTC)):
        content = team.follow("in your calendar").response.content
    events = Calendar.from_ical(content).walk("VEVENT")
    days = [date(2025, 1, 9), date(2025, 5, 3), date(2027, 5, 3), date(2029, 5, 3)]
    assert [event["dtstart"].dt for event in events] == days
    assert len({event["uid"] for event in events}) == 4
    assert events[0]["summary"] == "Count the living trees: Ba Vi; north, END:VEVENT"
    assert events[0]["url"].endswith(field)


def test_the_tally_sheet_leads_back_to_its_plantings_count(owner, team):
    address = plant(owner).follow("Tally sheet").within(".address")
    assert team.url in address
    assert "Ba Vi" in team.open(address).within(".eyebrow")
    assert team.within("h1") == "Count these trees"


@pytest.mark.parametrize("path", ["", "report/"])
def test_a_record_claims_no_offset_and_stays_out_of_indexes(owner, path):
    count(plant(owner))
    assert link(owner, "link") == owner.url
    assert not re.search("offset|neutral", owner.open(path or ".").text, re.I)
    assert owner.response["X-Robots-Tag"] == "noindex"
