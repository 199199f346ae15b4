// Puts the browser's picker of a time field behind its button, and writes what is picked into the text field.
import { onPage } from "./page.js";

/** @param {HTMLElement} field */
function partsOf(field) {
  return {
    text: /** @type {HTMLInputElement} */ (field.querySelector(".field input")),
    picker: /** @type {HTMLInputElement} */ (field.querySelector(".time-picker")),
    button: /** @type {HTMLButtonElement} */ (field.querySelector("[data-pick-time]")),
  };
}

/**
 * @param {HTMLElement} field
 * @param {AbortSignal} signal
 */
function enhanceTimeField(field, signal) {
  const { text, picker, button } = partsOf(field);
  // A picker that belongs to no form is neither sent nor validated.
  picker.setAttribute("form", "");
  picker.tabIndex = -1;
  picker.ariaHidden = "true";
  button.addEventListener("click", () => {
    // The picker opens at the field's time if that is in the picker's own form, and otherwise at today.
    picker.value = text.value.replace(" ", "T").slice(0, picker.type === "date" ? 10 : 16);
    picker.showPicker();
  }, { signal });
  picker.addEventListener("input", () => {
    text.value = picker.value.replace("T", " ");
  }, { signal });
}

onPage((signal) => {
  for (const field of document.querySelectorAll(".time-field")) {
    if (field instanceof HTMLElement) enhanceTimeField(field, signal);
  }
});
