"""Containers on one volume share a folder, and each is process 1."""

import gettext
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

from babel.messages import mofile

from actcalc.i18n import catalogues


def test_two_starts_with_one_process_id_both_compile_the_catalogue(tmp_path, monkeypatch):
    both_are_writing, write = Barrier(2, timeout=60), mofile.write_mo

    def write_together(*arguments):
        both_are_writing.wait()
        write(*arguments)

    monkeypatch.setattr(mofile, "write_mo", write_together)
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(catalogues.compile_missing, [tmp_path] * 2))
    assert gettext.translation("django", tmp_path, ["ko"]).gettext("Privacy") != "Privacy"
    assert [path.name for path in tmp_path.glob("ko/*/*")] == ["django.mo"]
