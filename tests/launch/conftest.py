import pytest

from tests import postgres


@pytest.fixture(scope="package")
def cluster():
    if not postgres.programs():
        pytest.skip("PostgreSQL is not installed")
    server = postgres.Cluster()
    server.start()
    yield server
    server.remove()
