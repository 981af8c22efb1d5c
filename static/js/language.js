// What is typed but not yet sent comes along to the other language. A wizard keeps its own.

const typed = [...document.querySelectorAll("main form:not(#step) [name]:not(button, [type=hidden], [type=file], fieldset)")];
const typedAs = (field) => (["radio", "checkbox"].includes(field.type) ? "checked" : "value");
const typedKey = (field) => (typedAs(field) === "checked" ? `${field.name}=${field.value}` : field.name);
for (const link of document.querySelectorAll("a[hreflang]")) {
  link.addEventListener("click", () => {
    const values = Object.fromEntries(typed.map((field) => [typedKey(field), field[typedAs(field)]]));
    sessionStorage.setItem("switching", JSON.stringify({ path: location.pathname, values }));
  });
}
const brought = JSON.parse(sessionStorage.getItem("switching"));
sessionStorage.removeItem("switching");
for (const field of brought?.path === location.pathname ? typed : []) {
  const value = brought.values[typedKey(field)];
  if (value === undefined || value === field[typedAs(field)]) continue;
  field[typedAs(field)] = value;
  window.addEventListener("load", () => field.dispatchEvent(new Event("change", { bubbles: true })));
}
