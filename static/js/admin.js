// Typing then replaces the old value, with no click to select it.
document.querySelector("input[autofocus]")?.select();
