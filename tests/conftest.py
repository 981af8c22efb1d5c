import fcntl
import gc
import os
import shutil
import subprocess

import pytest
from django.contrib.auth.models import Group, User
from django.utils import translation
from hypothesis import HealthCheck, settings

from actcalc.operations import seeding
from actcalc.system.isolation import module_command
from emissions.places import storage
from tests.postgres import new_database
from tests.site import Site
from tests.visitor import Visitor

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.register_profile("long", settings.get_profile("seeded"), max_examples=20_000)
settings.load_profile("seeded")
gc.set_threshold(50_000)  # As in a worker.

DATABASES = {"db", "transactional_db", "new_site"}
"""The fixtures that give a test the kind of database that the whole run uses."""


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="count a skipped test as a failure")


@pytest.hookimpl(tryfirst=True)  # Before `-m` chooses.
def pytest_collection_modifyitems(items):
    """A test that reaches no database would only do the same again on another kind."""
    for item in items:
        reads_the_url = "DATABASE_URL" in item.path.read_text("utf-8")
        has_database = item.get_closest_marker("django_db") or DATABASES & {*item.fixturenames}
        if not (has_database or reads_the_url):
            item.add_marker("once")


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


@pytest.fixture(scope="session")
def place_index(request):
    """Built once, and kept between runs for as long as the code that builds it is the same."""
    index = request.config.cache.mkdir("places") / f"cached-{storage.path().name}"
    with index.with_name("lock").open("w") as lock:  # Several runs may start together.
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not index.exists():
            subprocess.run(module_command("emissions.places.build", str(index)), check=True)
    storage.path().symlink_to(index)
    return storage.path()


@pytest.fixture(scope="session")
def new_site(place_index, tmp_path_factory):
    """Sites start from a prepared copy, on the kind of database that the whole run uses."""
    prepared = Site(tmp_path_factory.mktemp("prepared"))
    prepared.run("prepare")
    if server := os.environ.get("DATABASE_URL"):
        template = new_database(server)
        prepared.run("prepare", DATABASE_URL=template)
    (prepared.folder / "data" / place_index.name).symlink_to(place_index)

    def make(*command, **settings):
        if "DATABASE_URL" not in settings and server:
            settings["DATABASE_URL"] = (
                new_database(server) if command else new_database(server, template)
            )
        site = Site(tmp_path_factory.mktemp("site"), *command, **settings)
        if command:  # An installed copy must prepare everything by itself.
            (site.folder / "data").mkdir()
            (site.folder / "data" / place_index.name).symlink_to(place_index)
        else:
            shutil.copytree(prepared.folder / "data", site.folder / "data", symlinks=True)
        return site

    return make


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


def member_of(group):
    user = User.objects.create(username=group, is_staff=True)
    user.groups.add(Group.objects.get(name=group))
    return Visitor(user)


@pytest.fixture
def editor(db):
    return member_of("editor")


@pytest.fixture
def publisher(db):
    return member_of("publisher")
