import { find } from "./dom.js";
import { onPage } from "./page.js";

/**
 * Lets a list's rows be dragged, and moved by button or arrow key without loading a page.
 * @param {AbortSignal} signal
 */
function enhanceReordering(signal) {
  const list = document.querySelector("[data-reorder]");
  if (!(list instanceof HTMLElement)) return;
  for (const row of list.querySelectorAll("li")) {
    /** @param {MouseEvent} event */
    const handleButton = (event) => {
      const button = event.target instanceof Element ? event.target.closest("[name=up], [name=down]") : null;
      if (!button) return;
      event.preventDefault();
      move(list, row, button.matches("[name=up]"));
    };
    /** @param {KeyboardEvent} event */
    const handleKey = (event) => {
      if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
      event.preventDefault();
      move(list, row, event.key === "ArrowUp");
    };
    row.addEventListener("click", handleButton, { signal });
    row.addEventListener("keydown", handleKey, { signal });
    find(row, ".grip", HTMLElement).addEventListener("pointerdown", (event) => drag(list, row, event), { signal });
  }
}

/**
 * Moves the neighbour and not the row, which would lose the focus and the pointer.
 * @param {HTMLElement} row
 * @param {boolean} up
 */
function swap(row, up) {
  if (up && row.previousElementSibling) row.after(row.previousElementSibling);
  if (!up && row.nextElementSibling) row.before(row.nextElementSibling);
}

/**
 * @param {HTMLElement} list
 * @param {HTMLElement} row
 * @param {boolean} up
 */
function move(list, row, up) {
  swap(row, up);
  row.scrollIntoView({ block: "nearest" });
  settle(list, row);
}

/**
 * @param {HTMLElement} list
 * @param {HTMLElement} row
 * @param {PointerEvent} start
 */
function drag(list, row, start) {
  if (start.button !== 0) return;
  start.preventDefault();
  row.setPointerCapture(start.pointerId);
  row.classList.add("dragged");
  row.onpointermove = ({ clientY }) => {
    while (clientY < middleOf(row.previousElementSibling)) swap(row, true);
    while (clientY > middleOf(row.nextElementSibling)) swap(row, false);
    row.scrollIntoView({ block: "nearest" });
  };
  row.onpointerup = row.onpointercancel = () => {
    row.onpointermove = row.onpointerup = row.onpointercancel = null;
    row.classList.remove("dragged");
    settle(list, row);
  };
}

/**
 * @param {Element | null} row
 * @returns {number} NaN without a row, so that nothing lies above or below it
 */
function middleOf(row) {
  const box = row?.getBoundingClientRect();
  return box ? box.top + box.height / 2 : NaN;
}

/**
 * Tells the buttons, and a screen reader, where the rows now stand.
 * @param {HTMLElement} list
 * @param {HTMLElement} moved
 */
function settle(list, moved) {
  const rows = [...list.children];
  rows.forEach((row, index) => {
    for (const button of row.querySelectorAll("button")) button.value = String(index);
  });
  const name = find(moved, ".name", HTMLElement).textContent;
  find(document, "[data-reordered]", HTMLElement).textContent = `${name} is number ${rows.indexOf(moved) + 1} of ${rows.length}.`;
}

onPage(enhanceReordering);
