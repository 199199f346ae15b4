import { find } from "./dom.js";
import { onPage } from "./page.js";

/**
 * Adds "select all", Shift-click ranges and a count to a table of check boxes.
 * @param {AbortSignal} signal
 */
function enhanceSelection(signal) {
  const form = document.querySelector("form.selection");
  const all = form?.querySelector("[data-select-all]");
  if (!form || !(all instanceof HTMLInputElement)) return;
  const label = find(form, "[data-selected]", HTMLElement);
  const boxes = [...form.querySelectorAll("input")].filter((input) => input.matches("tbody [type=checkbox]"));
  let anchor = -1;

  const refresh = () => {
    const ticked = boxes.filter((box) => box.checked).length;
    label.textContent = `${ticked} selected`;
    all.checked = ticked > 0 && ticked === boxes.length;
    all.indeterminate = ticked > 0 && !all.checked;
  };

  all.addEventListener("change", () => {
    for (const box of boxes) box.checked = all.checked;
    refresh();
  }, { signal });
  boxes.forEach((box, index) => {
    box.addEventListener("click", (event) => {
      if (event.shiftKey && anchor >= 0) {
        const range = boxes.slice(Math.min(anchor, index), Math.max(anchor, index) + 1);
        for (const other of range) other.checked = box.checked;
      }
      anchor = index;
      refresh();
    }, { signal });
  });
  window.addEventListener("pageshow", refresh, { signal }); // Back restores the ticks
  refresh();
}

onPage(enhanceSelection);
