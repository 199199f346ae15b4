// Asks the server for a page, as the browser would for a link or a form.

/**
 * @typedef {object} Answer
 * @property {Document} page
 * @property {string | null} address where the page can be asked for again; null if only a POST gives it
 * @property {boolean} ok false if the request was refused
 */

/**
 * @param {string} address
 * @param {URLSearchParams | FormData | null} body null for a GET
 * @param {AbortSignal} signal
 * @param {HeadersInit} [headers]
 * @returns {Promise<Answer | null>} null if the answer is not one of Cairn's pages
 */
export async function fetchPage(address, body, signal, headers = {}) {
  const response = await fetch(address, { method: body ? "POST" : "GET", body, signal, headers });
  if (!response.headers.get("Content-Type")?.startsWith("text/html")) {
    await response.body?.cancel();
    return null;
  }
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  if (!styleSheetOf(page)) return null; // It came from a proxy.
  if (response.redirected) return { page, address: response.url, ok: response.ok };
  return { page, address: body ? null : address, ok: response.ok };
}

/**
 * Reports whether a page needs other scripts and styles than those that are loaded, as it does after an upgrade.
 * @param {Document} page
 */
export function needsOtherAssets(page) {
  return styleSheetOf(page) !== styleSheetOf(document);
}

/** @param {Document} page */
function styleSheetOf(page) {
  return page.querySelector("link[rel=stylesheet][href^='/static/']")?.getAttribute("href");
}

/**
 * Reports whether two addresses show the same page. The order of the query, and its empty values, do not matter.
 * @param {string} a
 * @param {string} b
 */
export function isSamePage(a, b) {
  return normalise(a) === normalise(b);
}

/** @param {string} address */
function normalise(address) {
  const url = new URL(address, location.href);
  const query = new URLSearchParams([...url.searchParams].filter(([, value]) => value !== ""));
  query.sort();
  return `${url.pathname}?${query}`;
}

const filePaths = /(\/download|\/content|\/zip|\.csv)$/;

/**
 * Reports whether a link or a form asks for a file, and not for a page.
 * @param {NavigateEvent} event
 */
export function leadsToFile(event) {
  return event.downloadRequest !== null || filePaths.test(new URL(event.destination.url).pathname) || Boolean(sourceOf(event)?.closest("[data-file]"));
}

/**
 * Returns what a form posts, or null for a link or a GET.
 * @param {NavigateEvent} event
 */
export function bodyOf(event) {
  // Chromium fills in formData by the form's method, even where the button has its own.
  if (!event.formData || sourceOf(event)?.getAttribute("formmethod") === "get") return null;
  const fields = [...event.formData];
  return fields.every(([, value]) => typeof value === "string") ? new URLSearchParams(/** @type {string[][]} */ (fields)) : event.formData;
}

/**
 * Returns the link or the button that was pressed.
 * @param {NavigateEvent} event
 */
function sourceOf(event) {
  return "sourceElement" in event && event.sourceElement instanceof Element ? event.sourceElement : null;
}

/**
 * Fetches a page in the background, which uses up no notice.
 * @param {string} address
 * @param {AbortSignal} signal
 * @returns {Promise<Document | null>} null if the server is away, fails, or asks for a sign-in
 */
export async function fetchCopy(address, signal) {
  try {
    const answer = await fetchPage(address, null, signal, { "Cairn-Refresh": "1" });
    return answer?.ok && answer.address && isSamePage(answer.address, address) ? answer.page : null;
  } catch {
    return null;
  }
}
