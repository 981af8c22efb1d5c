// Suggestions in a place box, through the browser's own list.
const suggestions = Object.assign(document.createElement("datalist"), { id: "places" });
document.body.append(suggestions);

let typing;
for (const box of document.querySelectorAll("[data-places]")) {
  box.setAttribute("list", suggestions.id);
  box.addEventListener("input", () => {
    clearTimeout(typing);
    typing = setTimeout(async () => {
      const typed = box.value;
      const response = await fetch(`${box.dataset.places}?q=${encodeURIComponent(typed)}`).catch(() => null);
      if (!response?.ok || typed !== box.value) return;
      // A browser hides a suggestion unless its value or its label holds what was typed.
      const option = (name) => new Option(name.toLowerCase().includes(typed.toLowerCase()) ? "" : typed, name);
      suggestions.replaceChildren(...(await response.json()).map(option));
    }, 200);
  });
}
