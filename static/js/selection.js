// Adds "select all", Shift-click ranges, a count and a total to a list whose rows can be ticked.
import { find } from "./dom.js";
import { count, size } from "./format.js";
import { onPage } from "./page.js";

/** It is the same as longestQuery in web/files_selection.go. */
const longestQuery = 3000;

/**
 * @param {ParentNode} root
 * @returns {HTMLInputElement[]} the check boxes of its rows
 */
export function rowBoxes(root) {
  return [...root.querySelectorAll("input")].filter((input) => input.matches("[type=checkbox]:is([name^=key], [name^=folder])"));
}

/**
 * @param {HTMLFormElement} form
 * @returns {URLSearchParams} what it would send
 */
export function fieldsOf(form) {
  return new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
}

class Selection {
  /** The row that was clicked last, at which a range begins. */
  #anchor = -1;
  #measuring = new AbortController();

  /**
   * @param {HTMLFormElement} form
   * @param {AbortSignal} signal
   */
  constructor(form, signal) {
    this.form = form;
    this.signal = signal;
    this.boxes = rowBoxes(form);
    this.wholePage = [...form.querySelectorAll("input")].filter((input) => input.matches("[data-select-all]"));
    this.everyPage = [...form.querySelectorAll("input")].find((input) => input.matches("[data-select-every-page]"));
    form.addEventListener("click", (event) => this.#handleClick(event), { signal });
    window.addEventListener("pageshow", () => this.#show(), { signal }); // Back restores the ticks.
    this.#show();
  }

  /** @param {MouseEvent} event */
  #handleClick({ target, shiftKey }) {
    if (!(target instanceof HTMLInputElement) || target.type !== "checkbox") return;
    const index = this.boxes.indexOf(target);
    if (target === this.everyPage) {
      if (target.checked) tick(this.boxes, true);
    } else if (this.wholePage.includes(target)) {
      tick(this.boxes, target.checked);
    } else if (shiftKey && index >= 0 && this.#anchor >= 0) {
      tick(this.boxes.slice(Math.min(this.#anchor, index), Math.max(this.#anchor, index) + 1), target.checked);
    }
    this.#anchor = index;
    this.#show();
  }

  #show() {
    const ticked = this.boxes.filter((box) => box.checked).length;
    const isWholePage = ticked > 0 && ticked === this.boxes.length;
    // A row that is not ticked must never be acted on.
    if (this.everyPage && !isWholePage) this.everyPage.checked = false;
    for (const box of this.wholePage) {
      box.checked = isWholePage;
      box.indeterminate = ticked > 0 && !isWholePage;
    }
    find(this.form, "[data-selected]", HTMLElement).textContent = this.everyPage?.checked ? "All selected" : `${ticked} selected`;
    this.form.querySelector("[data-for-one-row]")?.toggleAttribute("hidden", ticked !== 1 || this.everyPage?.checked === true);
    const fields = fieldsOf(this.form);
    for (const button of this.form.querySelectorAll("[data-opens-form]")) {
      button.setAttribute("formmethod", fields.toString().length <= longestQuery ? "get" : "post");
    }
    void this.#showTotal(ticked > 0 ? fields : null);
  }

  /** @param {URLSearchParams | null} fields null if nothing is ticked */
  async #showTotal(fields) {
    const label = this.form.querySelector("[data-selected-total]");
    this.#measuring.abort();
    if (!(label instanceof HTMLElement)) return;
    label.textContent = "";
    if (!fields) return;
    this.#measuring = new AbortController();
    const signal = AbortSignal.any([this.signal, this.#measuring.signal]);
    const text = await totalOf(label.dataset.selectedTotal ?? "", fields, signal);
    if (!signal.aborted) label.textContent = text;
  }
}

/**
 * @param {HTMLInputElement[]} boxes
 * @param {boolean} checked
 */
function tick(boxes, checked) {
  for (const box of boxes) box.checked = checked;
}

/**
 * @param {string} address
 * @param {URLSearchParams} body
 * @param {AbortSignal} signal
 * @returns {Promise<string>} such as "12 files, 3.4 MiB", or "" if the server does not say
 */
async function totalOf(address, body, signal) {
  try {
    const response = await fetch(address, { method: "POST", body, signal, headers: { Accept: "application/json" } });
    if (!response.ok) return "";
    /** @type {{ files: number, bytes: number, incomplete: boolean }} */
    const total = await response.json();
    return `${total.incomplete ? "more than " : ""}${count(total.files, "file")}, ${size(total.bytes)}`;
  } catch {
    return ""; // The selection works without its total.
  }
}

onPage((signal) => {
  const form = document.querySelector("form.selection");
  if (form instanceof HTMLFormElement && form.querySelector("[data-selected]")) new Selection(form, signal);
});
