"""A page that extends paper.html, as a PDF."""

import base64
import logging
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.loader import render_to_string
from django.utils import translation
from django.utils.translation import gettext as _

from actcalc.i18n import page_language
from actcalc.output import exports, pdf
from actcalc.reference import branding
from actcalc.system import folders, rate_limits
from actcalc.system.isolation import IsolatedError

STATIC = folders.ASSETS / "static"


def pdf_download(
    request: HttpRequest, template: str, context: dict[str, Any], name: str, page_url: str
) -> HttpResponse:
    """Where no PDF can be made, it leads to `page_url`, which the browser prints."""
    if pdf.is_available():
        page = render_to_string(template, context | {"logo": _logo()}, request)
        try:
            with rate_limits.heavy_work(request, rate_limits.PDFS):
                content = pdf.render(page, str(STATIC / "css/summary.css"))
            return exports.download(name, "pdf", content)
        except IsolatedError as error:
            logging.getLogger(__name__).error("No PDF was made: %s", error)
    with translation.override(page_language.working_language(request)):
        advice = _("We cannot make the PDF here. Press Print, and choose “Save as PDF”.")
    messages.info(request, advice)
    return redirect(page_language.with_print_language(request, page_url))


def _logo() -> str:
    brand = branding.current()
    picture = brand.logo or (STATIC / "img/mark.svg").read_bytes()
    return f"data:{brand.logo_type or 'image/svg+xml'};base64,{base64.b64encode(picture).decode()}"
