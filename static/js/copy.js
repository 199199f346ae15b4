import { find } from "./dom.js";
import { onPage } from "./page.js";

/**
 * Shows the buttons that copy their panel's text.
 * @param {AbortSignal} signal
 */
function enhanceCopying(signal) {
  for (const button of document.querySelectorAll("button[data-copy]")) {
    if (!(button instanceof HTMLButtonElement)) continue;
    const text = find(button.closest(".panel") ?? document, "pre", HTMLPreElement);
    button.hidden = false;
    button.addEventListener("click", () => void copy(text, button), { signal });
    button.addEventListener("blur", () => (button.textContent = "Copy"), { signal });
  }
}

/**
 * Selects the text instead where there is no clipboard, as over plain HTTP.
 * @param {HTMLElement} text
 * @param {HTMLButtonElement} button
 */
async function copy(text, button) {
  try {
    const end = text.classList.contains("whole") ? "" : "\n"; // a pasted command needs its line end, and an address none
    await navigator.clipboard.writeText(text.innerText + end);
    button.textContent = "Copied";
  } catch {
    getSelection()?.selectAllChildren(text);
    button.textContent = "Selected";
  }
}

onPage(enhanceCopying);
