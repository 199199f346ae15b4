import { onPage } from "./page.js";

const exact = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "long", hourCycle: "h23" });
const clock = new Intl.DateTimeFormat(undefined, { timeStyle: "medium", hourCycle: "h23" });
const brief = new Intl.DateTimeFormat(undefined, { day: "numeric", month: "short", hour: "2-digit", minute: "2-digit", hourCycle: "h23" });

/**
 * Moves exact times, which the server writes in UTC, into the viewer's zone.
 * @param {Document} page
 */
export function localiseTimes(page = document) {
  for (const time of page.querySelectorAll("time")) {
    time.title = exact.format(new Date(time.dateTime));
    if ("exact" in time.dataset) time.textContent = time.title;
    if ("clock" in time.dataset) time.textContent = clock.format(new Date(time.dateTime));
  }
  for (const label of page.querySelectorAll("[data-at]")) {
    label.textContent = label.textContent.replace(/.*/, brief.format(new Date(label.getAttribute("data-at") ?? "")));
  }
  // A filter that already has a zone keeps it, so a shared link means the same to everyone.
  const zone = page.querySelector("input[data-viewer-zone]");
  if (zone instanceof HTMLInputElement) {
    zone.value = exact.resolvedOptions().timeZone;
    for (const label of page.querySelectorAll("[data-zone-name]")) label.textContent = zone.value;
  }
}

onPage(() => localiseTimes());
