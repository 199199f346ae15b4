// Keeps a page's figures current. The page marks one element with an id and data-live="SECONDS";
// its own address is fetched again that often, until the element comes back without the attribute.
import { fetchCopy } from "./answer.js";
import { morph } from "./morph.js";
import { onPage } from "./page.js";
import { isTaskOpen } from "./task.js";
import { localiseTimes } from "./times.js";

const requestTimeout = 15_000;

/**
 * Starts refreshing the page's live region, if it has one.
 * @param {AbortSignal} signal
 */
function enhanceLiveRegion(signal) {
  const region = document.querySelector("[data-live]");
  if (region instanceof HTMLElement) void keepCurrent(region, signal);
}

/**
 * @param {HTMLElement} region
 * @param {AbortSignal} signal
 */
async function keepCurrent(region, signal) {
  while (region.dataset.live) {
    await new Promise((resolve) => setTimeout(resolve, 1000 * Number(region.dataset.live)));
    await untilWatched();
    if (isTaskOpen()) return; // The address is the dialog's now. Closing it starts this again.
    const fresh = signal.aborted ? null : await fetchRegion(region.id);
    if (signal.aborted) return;
    if (fresh) morph(region, fresh);
    document.querySelector("[data-live-stale]")?.toggleAttribute("hidden", fresh !== null);
  }
}

/** Waits while the tab is hidden, or the viewer has switched refreshing off. */
async function untilWatched() {
  while (document.hidden || document.querySelector("[data-live-switch]:not(:checked)")) {
    const waiting = new AbortController();
    await new Promise((resolve) => {
      for (const event of ["visibilitychange", "change"]) document.addEventListener(event, resolve, { signal: waiting.signal });
    });
    waiting.abort();
  }
}

/**
 * @param {string} id
 * @returns {Promise<HTMLElement | null>} null if the server is away, fails, or asks for a sign-in
 */
async function fetchRegion(id) {
  const page = await fetchCopy(location.href, AbortSignal.timeout(requestTimeout));
  if (!page) return null;
  localiseTimes(page);
  return page.getElementById(id);
}

onPage(enhanceLiveRegion);
