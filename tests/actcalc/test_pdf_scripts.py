"""Khmer stands for the scripts that stack their letters and put no spaces between words."""

import io

import pytest
from pypdf import PdfReader

from actcalc.output import pdf

pytestmark = [
    pytest.mark.once,
    pytest.mark.skipif(not pdf.is_available(), reason="no Pango"),
]


def test_a_line_breaks_between_words_and_a_maps_name_is_drawn_in_one_piece(tmp_path):
    (stylesheet := tmp_path / "page.css").write_text("p { width: 0; break-after: page }")
    page = """<html lang="km"><p>ខ្ញុំចង់ដាំដើមឈើ</p>
        <svg width="200" height="40"><text x="5" y="20">ភ្នំពេញ</text></svg>"""
    paragraph, drawing = PdfReader(io.BytesIO(pdf.render(page, str(stylesheet)))).pages

    def pieces_of_text(sheet):
        return sum(operator == b"Tm" for _, operator in sheet.get_contents().operations)

    assert pieces_of_text(paragraph) == len(["I", "want", "plant", "tree"])
    assert pieces_of_text(drawing) == 1
