import { drawTicks } from "./chartticks.js";
import { onPage } from "./page.js";

// Times are written as the server writes them, whatever the browser's language, so that any of them can be typed into a
// time field.
const locale = "en-GB";

/** @type {Intl.DateTimeFormatOptions} */
const dayOptions = { day: "numeric", month: "short" };
/** @type {Intl.DateTimeFormatOptions} */
const minuteOptions = { hour: "2-digit", minute: "2-digit", hourCycle: "h23" };

const exact = new Intl.DateTimeFormat(locale, { ...dayOptions, ...minuteOptions, year: "numeric", second: "2-digit", timeZoneName: "short" });
const clock = new Intl.DateTimeFormat(locale, { ...minuteOptions, second: "2-digit" });
const brief = new Intl.DateTimeFormat(locale, { ...dayOptions, ...minuteOptions });
const day = new Intl.DateTimeFormat(locale, dayOptions);
const minute = new Intl.DateTimeFormat(locale, minuteOptions);

/** @param {Date} time */
function tickLabel(time) {
  const isMidnight = time.getHours() === 0 && time.getMinutes() === 0;
  return (isMidnight ? day : minute).format(time);
}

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
    label.textContent = brief.format(new Date(label.getAttribute("data-at") ?? ""));
  }
  for (const axis of page.querySelectorAll(".chart-ticks[data-every]")) drawTicks(axis, tickLabel);
  // A filter that already has a zone keeps it, so a shared link means the same to everyone.
  const zone = page.querySelector("input[data-viewer-zone]");
  if (zone instanceof HTMLInputElement) {
    zone.value = exact.resolvedOptions().timeZone;
    for (const label of page.querySelectorAll("[data-zone-name]")) label.textContent = zone.value;
  }
}

onPage(() => localiseTimes());
