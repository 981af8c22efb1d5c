// The total beside the ticked advice must never be left standing when it is out of date.

for (const form of document.querySelectorAll("#changes")) {
  for (const failure of ["htmx:sendError", "htmx:responseError", "htmx:timeout"]) {
    form.addEventListener(failure, () => {
      document.getElementById("after-cuts").textContent = form.dataset.offline;
    });
  }
}
