// With no signal, sending would swap the form for an error page. So it waits until there is one.

for (const sending of document.querySelectorAll("[data-waits-for-signal]")) {
  const form = sending.closest("form");
  let pressed;
  form.addEventListener("submit", (event) => {
    pressed = navigator.onLine ? null : event.submitter;
    if (pressed) event.preventDefault();
  });
  window.addEventListener("online", () => pressed?.click());
}
