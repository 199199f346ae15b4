// What a module needs in order to live on pages that change in place.

/** @type {Array<(signal: AbortSignal) => void>} */
const enhancers = [];
let shown = new AbortController();

/**
 * Runs a function now, and again whenever the page or its dialog has changed. Some elements may have stayed, so the
 * function must tie its listeners and timers to the signal, which is aborted just before each new run.
 * @param {(signal: AbortSignal) => void} enhance
 */
export function onPage(enhance) {
  enhancers.push(enhance);
  enhance(shown.signal);
}

/** Runs again what was given to onPage. */
export function pageChanged() {
  shown.abort();
  shown = new AbortController();
  for (const enhance of enhancers) {
    try {
      enhance(shown.signal);
    } catch (error) {
      reportError(error); // The other modules must still run.
    }
  }
}

/** Shows the page as it is now on the server. It keeps its scroll position, focus and ticks. */
export function refresh() {
  const unhandled = window.dispatchEvent(new Event("cairn:refresh", { cancelable: true }));
  if (unhandled) location.reload();
}
