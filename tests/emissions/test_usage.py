from tests.examples import EVENT


def test_staff_see_the_use_and_a_publisher_can_take_a_result_down(api, editor, publisher, visitor):
    api("event", EVENT | {"save": True})
    abusive = api("event", {"name": "Spam", "participants": 10**6, "days": 9, "save": True})["url"]
    assert "2 results" in editor.open("/admin/emissions/usage/").text
    editor.open("/admin/emissions/result/", 403)
    publisher.open("/admin/emissions/result/").press("Search", q=f"https://example.org{abusive}")
    publisher.follow("Spam").follow("Take it down").press("Yes", why="Abuse")
    visitor.open(abusive, 404)
    assert "South Korea 1 2.3 t 17" in editor.open("/admin/emissions/usage/").text
    assert ",KR,South Korea,event,1,2.25" in editor.follow("Export to CSV").response.text
