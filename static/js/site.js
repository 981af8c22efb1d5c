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
