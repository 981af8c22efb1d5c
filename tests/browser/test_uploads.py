"""Other systems' exports reach the right total without being edited."""

import pytest
from playwright.sync_api import expect

from tests.browser.actions import press
from tests.browser.test_events import to_optional_part

pytestmark = pytest.mark.once

REGISTRATIONS = """Registration ID,Full name,E-mail,City,Country,Ticket type,Status
R1,A,a@example.org,Hanoi,Viet Nam,In person,Confirmed
R2,B,b@example.org,Paris,France,In person,Cancelled
R3,C,c@example.org,Lima,Peru,Online,Confirmed
R1,A,a@example.org,Hanoi,Viet Nam,In person,Confirmed
R4,D,d@example.org,Daejeon,Republic of Korea,In person,Confirmed
R5,E,e@example.org,Oslo,Norway,In person,Storniert
"""
SURVEY = """Time,Where do you live?,How will you get here?,How many of you?,Will you attend?
2027-01-05 10:00,Osaka; Japan,By train,2,Yes
2027-01-05 10:07,Bangkok; Thailand,เครื่องบิน,3,Yes
2027-01-05 11:30,Nagoya; Japan,Shinkansen,1,Yes
2027-01-06 08:12,Manila; Philippines,Plane,4,No
"""


def send(page, text):
    to_optional_part(page, "Journeys")
    press(page, "Upload a list")
    file = {"name": "export.csv", "mimeType": "text/csv", "buffer": text.encode()}
    page.get_by_label("Choose a file").set_input_files(file)
    press(page, "Read the list")


def test_cancelled_online_and_repeated_rows_make_no_journey(any_page):
    send(any_page, REGISTRATIONS)
    expect(any_page.get_by_label("Row 5: a repeated")).to_have_value("leave")
    any_page.get_by_label("Storniert").select_option(label="Does not come")
    press(any_page, "Read the list this way")
    expect(any_page.locator(".lede")).to_contain_text("2 people travel to Tokyo")


def test_headers_that_are_questions_are_guessed_and_corrected(any_page):
    send(any_page, SURVEY)
    any_page.get_by_label("What column D").select_option(label="People")
    any_page.get_by_label("Shinkansen").select_option(label="Train")
    press(any_page, "Read the list this way")
    expect(any_page.locator(".reading .notice")).to_have_text("6 people come.")
    press(any_page, "Read the list this way")
    expect(any_page.locator(".lede")).to_contain_text("6 people travel to Tokyo")
    expect(any_page.get_by_text("No question is open.")).to_be_visible()
