// Suggests people and groups below a field as a name is typed. It follows WAI-ARIA's pattern for a combobox.
import { onPage } from "./page.js";

/** @typedef {{ name: string, group: boolean, value: string }} Suggestion */

const typingPause = 120;

class Suggester {
  list = document.createElement("ul");
  /** The index of the option that the arrow keys have reached, or -1. */
  active = -1;
  asking = new AbortController();

  /**
   * @param {HTMLInputElement} input
   * @param {AbortSignal} signal
   */
  constructor(input, signal) {
    this.input = input;
    this.list.id = `${input.id}-suggestions`;
    this.list.className = "suggestions";
    this.list.role = "listbox";
    this.list.ariaLabel = "Suggestions";
    input.role = "combobox";
    input.ariaAutoComplete = "list";
    input.setAttribute("aria-controls", this.list.id);
    input.after(this.list);
    this.close();

    input.addEventListener("input", () => void this.ask(), { signal });
    input.addEventListener("keydown", (event) => this.handleKey(event), { signal });
    input.addEventListener("blur", () => this.close(), { signal });
    // The field must keep the focus, or the list would close before the click.
    this.list.addEventListener("mousedown", (event) => event.preventDefault());
    signal.addEventListener("abort", () => {
      this.close();
      this.list.remove();
    });
  }

  async ask() {
    this.asking.abort();
    this.asking = new AbortController();
    const { signal } = this.asking;
    await new Promise((resolve) => setTimeout(resolve, typingPause));
    try {
      const query = new URLSearchParams({ q: this.input.value });
      const answer = await fetch(`/suggestions?${query}`, { signal, headers: { Accept: "application/json" } });
      const found = answer.ok ? /** @type {Suggestion[]} */ (await answer.json()) : [];
      this.show(found.filter(({ group }) => !group || this.input.dataset.suggest === "all"));
    } catch {
      if (!signal.aborted) this.show([]); // Typing the whole name still works.
    }
  }

  /** @param {Suggestion[]} suggestions */
  show(suggestions) {
    this.list.replaceChildren(...suggestions.map((suggestion, index) => this.optionFor(suggestion, index)));
    this.list.hidden = suggestions.length === 0;
    this.input.ariaExpanded = String(!this.list.hidden);
    this.activate(-1);
    if (!this.list.hidden) this.list.scrollIntoView({ block: "nearest" });
  }

  close() {
    this.asking.abort();
    this.show([]);
  }

  /**
   * @param {Suggestion} suggestion
   * @param {number} index
   */
  optionFor({ name, group, value }, index) {
    const option = document.createElement("li");
    option.id = `${this.list.id}-${index}`;
    option.role = "option";
    option.append(name);
    if (group) option.append(Object.assign(document.createElement("span"), { className: "badge", textContent: "Group" }));
    option.addEventListener("click", () => {
      this.input.value = value;
      this.close();
    });
    return option;
  }

  /** @param {number} index */
  activate(index) {
    this.active = index;
    for (const [at, option] of [...this.list.children].entries()) option.ariaSelected = String(at === index);
    const option = this.list.children[index];
    if (option) this.input.setAttribute("aria-activedescendant", option.id);
    else this.input.removeAttribute("aria-activedescendant");
  }

  /** @param {KeyboardEvent} event */
  handleKey(event) {
    const count = this.list.children.length;
    const option = this.list.children[this.active];
    if (count === 0 || event.isComposing) return;
    if (event.key === "ArrowDown") this.activate((this.active + 1) % count);
    else if (event.key === "ArrowUp") this.activate(this.active > 0 ? this.active - 1 : count - 1);
    else if (event.key === "Enter" && option instanceof HTMLElement) option.click();
    else if (event.key === "Escape") this.close();
    else return;
    event.preventDefault();
  }
}

onPage((signal) => {
  for (const input of document.querySelectorAll("input[data-suggest]")) {
    if (input instanceof HTMLInputElement) new Suggester(input, signal);
  }
});
