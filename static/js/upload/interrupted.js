// Remembers in the browser which files have yet to arrive, so that a later page can report an upload that was cut
// short by a reload, a closed tab or a crash.
import { count } from "../format.js";
import { mostListed } from "./report.js";

/** @import { Batch } from "./batch.js" */
/** @import { Report } from "./report.js" */

/** A tab that still runs writes its record more often than this, even while it is in the background. */
const abandonedAfter = 90_000;
const tab = `${Date.now()}.${Math.random()}`;

/** @param {string} user */
function prefixFor(user) {
  return `cairn.uploads.${user}.`;
}

/**
 * @param {string} user
 * @param {Batch[]} batches this tab's unfinished ones
 * @param {boolean} isLeaving
 */
export function rememberMissing(user, batches, isLeaving) {
  const reports = batches.map(reportIfCutShort).filter((report) => report !== null);
  try {
    if (reports.length === 0) localStorage.removeItem(prefixFor(user) + tab);
    else localStorage.setItem(prefixFor(user) + tab, JSON.stringify({ at: isLeaving ? 0 : Date.now(), reports }));
  } catch {
    // The storage is full or turned off. The upload itself does not need it.
  }
}

/**
 * @param {Batch} batch
 * @returns {Report | null}
 */
function reportIfCutShort(batch) {
  const missing = batch.missing();
  if (missing.length === 0) return null;
  const share = batch.files.length === 1 ? missing[0] : `${missing.length.toLocaleString("en")} of ${count(batch.files.length, "file")}`;
  return {
    text: `An upload was cut short, and ${share} did not arrive. Upload the same files again: Cairn skips those that it has, and continues a large one where it stopped.`,
    folder: { name: batch.destination.name, page: batch.destination.page },
    lists: batch.files.length === 1 ? [] : [{ heading: "Missing", paths: missing.slice(0, mostListed), total: missing.length }],
    tone: "warning",
  };
}

/**
 * Returns the reports that tabs which are gone have left, and forgets them.
 * @param {string} user
 * @returns {Report[]}
 */
export function takeInterrupted(user) {
  const reports = [];
  try {
    for (const name of Object.keys(localStorage)) {
      if (!name.startsWith(prefixFor(user)) || name.endsWith(tab)) continue;
      const record = JSON.parse(localStorage.getItem(name) ?? "");
      if (Date.now() - record.at < abandonedAfter) continue;
      localStorage.removeItem(name);
      reports.push(...record.reports);
    }
  } catch {
    // The storage is turned off.
  }
  return reports;
}
