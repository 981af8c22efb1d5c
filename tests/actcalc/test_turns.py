import sys
import time

import pytest

from actcalc.operations import turns
from actcalc.operations.buffering import buffered


@pytest.fixture(autouse=True)
def _as_in_a_worker(monkeypatch):
    monkeypatch.setattr(turns, "LONG_REQUEST_SECONDS", 0)
    before = sys.getswitchinterval()
    sys.setswitchinterval(turns.USUAL_TURN_SECONDS)
    yield
    sys.setswitchinterval(before)


def ask(inner):
    return buffered(inner)({"REQUEST_METHOD": "GET", "PATH_INFO": "/"}, None)


def turns_become_short():
    for _ in range(2000):
        if sys.getswitchinterval() == pytest.approx(0.001):
            return True
        time.sleep(0.005)
    return False


def test_turns_are_short_until_the_last_long_request_ends():
    def outer(*_):
        assert turns_become_short()
        assert ask(lambda *_: time.sleep(0.05) or [b"inner"]) == [b"inner"]
        return [sys.getswitchinterval()]

    assert ask(outer) == [pytest.approx(0.001)]
    assert sys.getswitchinterval() == pytest.approx(0.02)


def test_a_long_request_that_fails_ends_them_too():
    def failing(*_):
        assert turns_become_short()
        raise TimeoutError("its own")

    with pytest.raises(TimeoutError, match="its own"):
        ask(failing)
    assert sys.getswitchinterval() == pytest.approx(0.02)
