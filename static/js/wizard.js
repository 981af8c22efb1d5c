// Sliders and the running total. Every number comes from the server.

function enhanceSlider(slider) {
  const range = slider.querySelector("input[type=range]");
  const levels = slider.querySelector("[data-levels]");
  const bills = [...document.querySelectorAll("[data-bills] input")];

  function show() {
    const level = levels.children[range.value - 1].cloneNode(true);
    range.setAttribute("aria-valuetext", [...level.children].map((part) => part.textContent).join(": "));
    slider.querySelector("[data-meaning]").replaceChildren(...level.childNodes);
    const overruled = bills.some((bill) => (bill.type === "checkbox" ? bill.checked : bill.value.trim()));
    slider.querySelector("[data-overruled]").hidden = !overruled;
    slider.classList.toggle("overruled", overruled);
  }

  for (const nudge of slider.querySelectorAll("[data-nudge]")) {
    nudge.hidden = false;
    nudge.addEventListener("click", () => {
      range.value = Number(range.value) + Number(nudge.dataset.nudge);
      range.dispatchEvent(new Event("input", { bubbles: true }));
    });
  }
  levels.hidden = true;
  range.removeAttribute("aria-describedby");
  range.form.addEventListener("input", show);
  window.addEventListener("pageshow", show);
  show();
}

// A screen reader hears the total once the visitor pauses, and only if it has changed.
function announceTotals(running) {
  const spoken = () => running.querySelector(".running-total").textContent.trim();
  let last = spoken();
  let timer;
  running.addEventListener("htmx:afterSwap", () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (spoken() === last) return;
      last = spoken();
      // The − and + buttons do not speak the slider's meaning themselves.
      const nudged = document.activeElement.matches("[data-nudge]");
      const meaning = nudged ? `${document.querySelector("[data-meaning]").textContent}. ` : "";
      document.getElementById("announcer").textContent = meaning + last;
    }, 900);
  });
  for (const failure of ["htmx:sendError", "htmx:responseError", "htmx:timeout"]) {
    document.body.addEventListener(failure, () => {
      running.querySelector(".running-total").textContent = running.dataset.offline;
    });
  }
}

// What is typed but not yet sent outlives a refresh or the Back button, in this tab alone.
function keepUnsent(form) {
  const fields = [...form.querySelectorAll("input:not([type=hidden]), select, textarea")];
  const ticked = (field) => field.type === "radio" || field.type === "checkbox";
  const name = (field) => (ticked(field) ? `${field.name}=${field.value}` : field.name);
  const read = (field) => (ticked(field) ? field.checked : field.value);
  const page = location.pathname + location.search;

  function remember() {
    const values = Object.fromEntries(fields.map((field) => [name(field), read(field)]));
    sessionStorage.setItem(page, JSON.stringify({ shown: form.answers.value, values }));
  }

  // Only while the saved answers are still those that the typing began from.
  const unsent = JSON.parse(sessionStorage.getItem(page));
  if (document.querySelector(".error-summary")) {
    remember();
  } else if (unsent?.shown === form.answers.value) {
    for (const field of fields.filter((each) => name(each) in unsent.values)) {
      const value = unsent.values[name(field)];
      if (value === read(field)) continue;
      field[ticked(field) ? "checked" : "value"] = value;
      field.closest("details")?.setAttribute("open", "");
    }
    window.addEventListener("load", () => form.dispatchEvent(new Event("input")));
  }
  form.addEventListener("input", remember);
  form.addEventListener("submit", () => sessionStorage.removeItem(page));
}

document.querySelectorAll("[data-slider]").forEach(enhanceSlider);
document.querySelectorAll("#running").forEach(announceTotals);
document.querySelectorAll("#step").forEach(keepUnsent);
