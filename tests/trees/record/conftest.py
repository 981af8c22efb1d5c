import pytest

from tests.pledges import link, pledge
from tests.visitor import Visitor


@pytest.fixture
def owner(visitor, place_index):
    return pledge(visitor)


@pytest.fixture
def team(owner):
    return Visitor().open(link(owner, "field-link"))


@pytest.fixture
def reader(owner):
    return Visitor().open(owner.url)
