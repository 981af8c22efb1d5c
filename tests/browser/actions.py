import io
import shutil
import subprocess

import pytest
from pypdf import PdfReader


def press(page, name):
    """Opens the group of travel that holds the button, if one does."""
    button = page.get_by_role("button", name=name, exact=True, include_hidden=True)
    for group in page.locator(".tiles details:not([open])", has=button).all():
        group.locator("summary").click()
    with page.expect_navigation():
        page.get_by_role("button", name=name, exact=True).first.click()


def unfold(page):
    for fold in page.locator(".folds > details > summary").all():
        fold.click()


def fill(page, typed):
    for label, value in typed.items():
        page.get_by_label(label).last.fill(value)


def scrolls_sideways(page):
    return page.evaluate("document.documentElement.scrollWidth > innerWidth")


def as_file(upload):
    return {"name": upload.name, "mimeType": "image/jpeg", "buffer": upload.getvalue()}


def pages_of(pdf):
    return [" ".join(sheet.extract_text().split()) for sheet in PdfReader(io.BytesIO(pdf)).pages]


def scanned(pdf, folder):
    """What the QR code on its first page says."""
    picture = folder / "front"
    subprocess.run([need("pdftoppm"), "-png", "-singlefile", "-", picture], input=pdf, check=True)
    scan = [need("zbarimg"), "--quiet", "--raw", f"{picture}.png"]
    return subprocess.run(scan, capture_output=True, text=True).stdout.strip()


def need(program):
    return shutil.which(program) or pytest.skip(f"no {program} on PATH")
