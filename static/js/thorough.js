// A list of files comes quickly, and may leave out what takes long. It then links to a thorough form of itself, which
// this module fetches.
import { fetchCopy } from "./answer.js";
import { morph } from "./morph.js";
import { onPage, refresh } from "./page.js";
import { localiseTimes } from "./times.js";

onPage((signal) => {
  const list = document.querySelector("a[data-finishes-list]");
  const totals = document.querySelector("a[data-finishes-totals]");
  if (list instanceof HTMLAnchorElement) {
    finishList(list);
  } else if (totals instanceof HTMLAnchorElement) {
    void fillInTotals(totals, signal);
  }
});

/**
 * Shows the thorough page in place of this one. Its address must change too, so that its other pages agree with it.
 * @param {HTMLAnchorElement} link
 */
function finishList(link) {
  if (document.querySelector("dialog[open]") || link.href === location.href) return;
  history.replaceState(history.state, "", link.href);
  refresh();
}

/**
 * Copies each folder's size, count and last change from the thorough page.
 * @param {HTMLAnchorElement} link
 * @param {AbortSignal} signal
 */
async function fillInTotals(link, signal) {
  const page = await fetchCopy(link.href, signal);
  if (signal.aborted) return;
  if (page) localiseTimes(page);
  for (const cell of document.querySelectorAll("[data-total]")) {
    const counted = page?.getElementById(cell.id);
    if (counted) {
      morph(cell, counted);
    } else {
      cell.replaceChildren();
    }
  }
  // If counting failed, the link is the way to try again.
  link.parentElement?.classList.toggle("without-script", page !== null);
  link.removeAttribute("data-finishes-totals");
}
