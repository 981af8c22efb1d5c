import pytest
from django.utils import translation
from hypothesis import HealthCheck, settings

from actcalc import seeding
from tests.visitor import Visitor

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="count a skipped test as a failure")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    if report.skipped and item.config.getoption("--no-skips"):
        report.outcome = "failed"
    return report


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock():
        seeding.load_missing_rows()


@pytest.fixture(autouse=True)
def english():
    with translation.override("en"):
        yield


@pytest.fixture
def visitor(db):
    return Visitor()


@pytest.fixture
def staff(admin_user):
    return Visitor(admin_user)


@pytest.fixture
def api(db, client):
    def post(route, body, status=200):
        response = client.post(f"/api/v1/{route}", body, content_type="application/json")
        assert response.status_code == status, response.content
        return response.json()

    return post
