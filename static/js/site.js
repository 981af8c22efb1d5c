// Small comforts for every page. Each page works without them.

for (const button of document.querySelectorAll("[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => window.print());
}

for (const button of document.querySelectorAll("[data-copy]")) {
  button.hidden = false;
  button.addEventListener("click", async () => {
    const field = document.getElementById(button.dataset.copy);
    field.select();
    // The clipboard API exists only under HTTPS.
    if (navigator.clipboard) await navigator.clipboard.writeText(field.value);
    else document.execCommand("copy");
    button.textContent = button.dataset.done;
  });
}

// A page with errors answers a POST. This lets Back and refresh return to it without a warning.
const errorSummary = document.querySelector(".error-summary");
if (errorSummary) {
  history.replaceState(null, "", location.href);
  errorSummary.focus();
}

// A file that is too big is refused before a slow line has carried it.
for (const chooser of document.querySelectorAll("[data-most-bytes]")) {
  chooser.form.addEventListener("submit", (event) => {
    const tooBig = chooser.files[0]?.size > chooser.dataset.mostBytes;
    chooser.setCustomValidity(tooBig ? chooser.dataset.tooBig : "");
    if (chooser.reportValidity()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  });
}

for (const busy of document.querySelectorAll("[data-busy]")) {
  busy.closest("form").addEventListener("submit", () => (busy.hidden = false));
  window.addEventListener("pageshow", () => (busy.hidden = true));
}

// "Start again" also forgets what this tab kept of unsent answers.
for (const form of document.querySelectorAll("[data-forgets]")) {
  form.addEventListener("submit", () => sessionStorage.clear());
}

window.addEventListener("beforeprint", () => {
  for (const folded of document.querySelectorAll("details[data-prints]")) folded.open = true;
});
