"""A browser with no JavaScript, over Django's test client: it sends what the page's form holds."""

from urllib.parse import urlencode, urljoin

from bs4 import BeautifulSoup
from django.test import Client


def text_of(element):
    return " ".join(element.get_text(" ").split())


class Visitor:
    def __init__(self, user=None, **headers):
        self.client = Client(enforce_csrf_checks=True, headers=headers)
        self.url = "/"
        if user:
            self.client.force_login(user)

    def open(self, url, status=200):
        url = urljoin(self.url, url).partition("#")[0]
        return self._arrive(url, self.client.get(url), status)

    def follow(self, words, status=200):
        links = [link for link in self.page.select("a[href]") if words in text_of(link)]
        assert links, f"no link “{words}” in: {self.text}"
        return self.open(links[0]["href"], status)

    def press(self, words, typed=None, status=200, **more):
        buttons = self.page.select("button, input[type=submit]")
        found = [b for b in buttons if (text_of(b) or b.get("value", "")).startswith(words)]
        assert found, f"no button “{words}” in: {self.text}"
        button, form = found[0], found[0].find_parent("form")
        data = self.values(form)
        typed = (typed or {}) | more
        unknown = typed.keys() - {field.get("name") for field in form.select("[name]")}
        assert not unknown, f"the form has no field {unknown}"
        data = {name: value for name, value in (data | typed).items() if value is not None}
        if button.get("name"):
            data[button["name"]] = button.get("value", "")
        action = button.get("formaction") or form.get("action", "")
        url = urljoin(self.url, action).partition("#")[0]
        if form.get("method", "get").lower() == "get":
            return self.open(f"{url.partition('?')[0]}?{urlencode(data, doseq=True)}", status)
        return self._arrive(url, self.client.post(url, data), status)

    def send_table(self, words, **table):
        """Agrees with how it was read."""
        assert self.press(words, **table).page.select_one(".reading"), self.text
        return self.press(words)

    def choose(self, label, option):
        """What to type, to pick an option of the list whose label starts so."""
        [found] = [
            each for each in self.page.select("label[for]") if text_of(each).startswith(label)
        ]
        field = self.page.find(id=found["for"])
        [value] = [
            each["value"] for each in field.select("option") if text_of(each).startswith(option)
        ]
        return {field["name"]: value}

    def values(self, form=None):
        data = {}
        for field in (form or self.page).select("input[name], select[name], textarea[name]"):
            name, kind = field["name"], field.get("type")
            if field.name == "select":
                chosen = [
                    option.get("value", option.text) for option in field.select("option[selected]")
                ]
                if field.has_attr("multiple"):
                    data[name] = chosen
                elif field.option:
                    data[name] = (
                        chosen[0] if chosen else field.option.get("value", field.option.text)
                    )
            elif field.name == "textarea":
                data[name] = field.get_text().removeprefix("\n")
            elif kind in ("radio", "checkbox"):
                if field.has_attr("checked"):
                    data[name] = field.get("value", "on")
            elif kind not in ("submit", "file"):
                data[name] = field.get("value", "")
        return data

    def within(self, selector):
        return " ".join(text_of(element) for element in self.page.select(selector))

    @property
    def page(self):
        """Parsed when first read, as many pages are only passed through."""
        if self._page is None:
            is_page = "html" in self.response.headers.get("Content-Type", "")
            self._page = BeautifulSoup(self.response.content if is_page else "", "html.parser")
        return self._page

    @page.setter
    def page(self, earlier):
        """Goes back to a page as it was, to send its form again."""
        self._page = earlier

    @property
    def text(self):
        return text_of(self.page)

    @property
    def errors(self):
        return self.within(".error-summary li, .errorlist")

    def _arrive(self, url, response, status):
        while response.status_code in (301, 302, 303):
            url = urljoin(url, response.headers["Location"]).partition("#")[0]
            response = self.client.get(url)
        self.url, self.response = url, response
        self._page = None
        assert response.status_code == status, (response.status_code, url, self.text)
        return self
