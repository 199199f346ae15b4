// Shows the values of the period under the pointer or a finger, or of the one chosen with the arrow keys.
// They are read from the chart's table. The readout lies outside the chart, so that a page that refreshes itself keeps it.
import { onPage } from "./page.js";

const readout = document.createElement("div");
readout.className = "chart-readout";
readout.role = "status";

/** @type {{ plot: Element, index: number } | null} */
let shown = null;

const refreshes = new MutationObserver(showAgain);

/** @param {Event} event */
function plotOf(event) {
  return event.target instanceof Element ? event.target.closest(".chart-plot > svg") : null;
}

/**
 * Returns the table's rows, oldest first as in the plot.
 * @param {Element} plot
 */
function rowsOf(plot) {
  return [...(plot.closest(".chart")?.querySelector("tbody")?.rows ?? [])].reverse();
}

/**
 * @param {string} name
 * @param {string} text
 * @param {string} className
 */
function element(name, text, className = "") {
  return Object.assign(document.createElement(name), { textContent: text, className });
}

/**
 * @param {Element} chart
 * @param {HTMLTableRowElement} row
 */
function describe(chart, row) {
  const [when = "", ...values] = [...row.cells].map((cell) => cell.textContent);
  const box = element("div", "");
  box.append(element("strong", when));
  for (const [i, key] of [...chart.querySelectorAll(".chart-key")].entries()) {
    const line = element("p", "");
    const name = chart.querySelectorAll("th")[i + 1]?.textContent ?? "";
    line.append(element("span", name, key.className), element("strong", values[i] ?? ""));
    box.append(line);
  }
  return box;
}

/**
 * @param {Element} plot
 * @param {number} wanted the period's index, which may lie past either end
 */
function show(plot, wanted) {
  const chart = plot.closest(".chart");
  const rows = rowsOf(plot);
  const index = Math.max(0, Math.min(wanted, rows.length - 1));
  const row = rows[index];
  if (!chart || !row || !plot.isConnected) {
    hide();
    return;
  }
  shown = { plot, index };
  refreshes.disconnect();
  refreshes.observe(chart, { subtree: true, childList: true, characterData: true });

  // A screen reader says the text each time that it is replaced.
  const description = describe(chart, row);
  if (description.textContent !== readout.textContent) readout.replaceChildren(description);
  if (!readout.isConnected) document.body.append(readout);

  const box = plot.getBoundingClientRect();
  const width = box.width / rows.length;
  const left = box.left + index * width;
  readout.classList.toggle("leftwards", left > innerWidth / 2 || index > 0.6 * rows.length);
  Object.assign(readout.style, { left: `${scrollX + left}px`, top: `${scrollY + box.top}px`, width: `${width}px`, height: `${box.height}px` });
}

function showAgain() {
  if (shown) show(shown.plot, shown.index);
}

function hide() {
  shown = null;
  refreshes.disconnect();
  readout.remove();
}

/** @param {PointerEvent} event */
function followPointer(event) {
  const plot = plotOf(event);
  if (plot) {
    const box = plot.getBoundingClientRect();
    show(plot, Math.floor(rowsOf(plot).length * (event.clientX - box.left) / box.width));
  } else if (event.type === "pointerdown" || !shown?.plot.matches(":focus-visible")) {
    hide();
  }
}

/** @param {KeyboardEvent} event */
function followKeys(event) {
  const plot = plotOf(event);
  if (event.key === "Escape") hide();
  if (!plot || event.altKey || event.ctrlKey || event.metaKey) return;
  const index = shown?.plot === plot ? shown.index : Infinity;
  /** @type {Record<string, number>} */
  const targets = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: Infinity };
  const target = targets[event.key];
  if (target === undefined) return;
  event.preventDefault();
  show(plot, target);
}

document.addEventListener("pointermove", followPointer);
document.addEventListener("pointerdown", followPointer);
document.addEventListener("keydown", followKeys);
document.addEventListener("focusin", (event) => {
  const plot = plotOf(event);
  if (plot && shown?.plot !== plot) show(plot, Infinity);
});
document.addEventListener("focusout", (event) => {
  if (shown && plotOf(event) === shown.plot) hide();
});
window.addEventListener("resize", showAgain);
onPage(showAgain);
