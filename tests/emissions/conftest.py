import pytest

from tests.examples import begin_event
from tests.files import upload


@pytest.fixture
def send_list(client):
    def post(content, status=200, **fields):
        body = {"file": upload(content), "host": "Seoul, KR"} | fields
        response = client.post("/api/v1/journeys", body)
        assert response.status_code == status, response.content
        return response.json()

    return post


@pytest.fixture
def organiser(visitor):
    return begin_event(visitor, "journeys").press("Upload a list", host="Seoul, Korea")
