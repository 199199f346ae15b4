import { onPage } from "./page.js";

// Selects a file's name up to its extension, so that typing replaces the name and keeps the kind of file.
onPage(() => {
  const field = document.querySelector("input[data-extension]");
  if (!(field instanceof HTMLInputElement) || field.value !== field.defaultValue) return;
  const extension = field.dataset.extension ?? "";
  field.setSelectionRange(0, field.value.length - (field.value.endsWith(extension) ? extension.length : 0));
});
