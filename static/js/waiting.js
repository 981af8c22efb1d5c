// Moves the progress bar, and opens the real page once there is no bar any more.
setInterval(async () => {
  const response = await fetch(location.href);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const bar = page.querySelector("[data-waiting]");
  if (bar) document.querySelector("[data-waiting]").value = bar.value;
  else location.reload();
}, 2000);
