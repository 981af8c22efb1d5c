import io
import shutil

import pytest
from pypdf import PdfReader


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name, exact=True).first.click()


def fill(page, typed):
    for label, value in typed.items():
        page.get_by_label(label).last.fill(value)


def pages_of(pdf):
    return [" ".join(sheet.extract_text().split()) for sheet in PdfReader(io.BytesIO(pdf)).pages]


def need(program):
    return shutil.which(program) or pytest.skip(f"no {program} on PATH")
