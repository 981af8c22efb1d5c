import pytest

from tests.files import upload


@pytest.fixture
def send(client, db):
    """Posts a field sheet to the API."""

    def post(content, status=200, **fields):
        response = client.post("/api/v1/measured-trees", {"file": upload(content)} | fields)
        assert response.status_code == status, response.content
        return response.json()

    return post
