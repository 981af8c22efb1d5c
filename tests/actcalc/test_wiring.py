"""Guards that only work while something else switches them on."""

import io
import logging

import pytest
from django.test import Client
from pypdf import PdfReader

from actcalc.output import pdf
from tests.examples import SECRET_PATHS


@pytest.mark.parametrize("path", SECRET_PATHS)
def test_the_log_of_a_crash_holds_no_link(db, monkeypatch, path):
    def crash(request):
        raise RuntimeError("a fault of ours")

    monkeypatch.setattr("actcalc.i18n.languages.switch", crash)
    log = io.StringIO()
    [console] = [handler for handler in logging.getLogger().handlers if handler.name == "console"]
    monkeypatch.setattr(console, "stream", log)
    Client(raise_request_exception=False).get(path)
    assert f"Internal Server Error: {path.partition('s3cret')[0]}…/" in log.getvalue()
    assert "s3cret" not in log.getvalue()


@pytest.mark.skipif(not pdf.is_available(), reason="no Pango")
def test_a_page_cannot_bring_a_file_into_its_pdf(tmp_path):
    (tmp_path / "print.css").touch()
    (tmp_path / "note.txt").write_text("from the disk")
    page = (
        f'<link rel="attachment" href="{(tmp_path / "note.txt").as_uri()}">'
        '<link rel="attachment" href="data:text/plain,from%20the%20page">'
    )
    attached = PdfReader(io.BytesIO(pdf.render(page, str(tmp_path / "print.css")))).attachments
    assert [content for files in attached.values() for content in files] == [b"from the page"]
