// Says what an upload did, or failed to do.
import { find } from "../dom.js";
import { count, size } from "../format.js";
import { bytesOf } from "./queue.js";

/** @import { Batch } from "./batch.js" */
/** @import { Job } from "./job.js" */

/**
 * @typedef {object} Report
 * @property {string} text
 * @property {{ name: string, page: string }} folder
 * @property {Array<{ heading: string, paths: string[], total: number }>} lists
 * @property {"plain" | "notable" | "warning"} tone a plain report goes when the page is left, and the others stay
 * @property {string} [sharePage] where to share a new version with those who had the old one
 * @property {{ address: string, files: Record<string, string> }} [undo] files has the version of each key
 */

/** A list shows this many names, and counts the rest. */
export const mostListed = 1000;
/** These are the server's limits on one Undo, less room for the form's other fields. */
const undoLimits = { files: 50_000, bytes: 4_000_000 };

/**
 * @param {Batch} batch
 * @returns {Report | null} null if there is nothing to say
 */
export function reportOn(batch) {
  const { destination } = batch;
  const folder = { name: destination.name, page: destination.page };
  if (batch.problem) return { text: `The upload did not start. ${batch.problem}`, folder, lists: [], tone: "warning" };

  const [stored, replacing, cancelled] = [batch.having("stored"), batch.replacing(), batch.having("cancelled")];
  const identical = [...batch.identical].map((file) => file.path).filter((path) => !path.endsWith("/"));
  const sentences = [];
  if (stored.length > 0) sentences.push(`Uploaded ${naming(pathsOf(stored))} (${size(bytesOf(stored))}).`);
  if (replacing.length > 0) sentences.push(stored.length === 1 ? "It replaced a file of the same name." : `That replaced ${naming(pathsOf(replacing))}.`);
  const leftBehind = batch.leftBehind();
  const unshared = leftBehind.map((file) => file.key.slice(destination.folder.length));
  if (unshared.length > 0) sentences.push(`Only the earlier version of ${naming(unshared)} was shared, so the people who have it do not see the new one.`);
  if (identical.length > 0) sentences.push(`Skipped ${naming(identical)}, already here and unchanged.`);
  if (cancelled.length > 0) sentences.push(`Cancelled ${naming(pathsOf(cancelled))}.`);
  if (sentences.length === 0) return null;

  const allLists = [listOf("Replaced", pathsOf(replacing)), listOf("No longer shared", unshared), listOf("Not uploaded", pathsOf(cancelled))];
  const lists = allLists.filter((list) => list.total > 1);
  /** @type {Report} */
  const report = { text: sentences.join(" "), folder, lists, tone: "plain", undo: undoOf(batch) };
  if (replacing.length > 0) report.tone = "notable";
  if (cancelled.length + leftBehind.length > 0) report.tone = "warning";
  if (leftBehind.length === 1) report.sharePage = leftBehind[0].sharePage;
  return report;
}

/** @param {Job[]} jobs */
function pathsOf(jobs) {
  return jobs.map((job) => job.upload.path);
}

/** @param {string[]} paths */
function naming(paths) {
  // The marks keep a right-to-left name from reordering the sentence.
  return paths.length === 1 ? `\u2068${paths[0]}\u2069` : count(paths.length, "file");
}

/**
 * @param {string} heading
 * @param {string[]} paths
 */
function listOf(heading, paths) {
  return { heading, paths: paths.slice(0, mostListed), total: paths.length };
}

/** @param {Batch} batch */
function undoOf(batch) {
  const { destination } = batch;
  if (!destination.undoAddress) return undefined;
  // If the whole upload is too large for one form, it is the replaced files that matter.
  for (const jobs of [batch.having("stored"), batch.replacing()]) {
    const files = Object.fromEntries(jobs.map((job) => [destination.keyOf(job.upload), job.version]));
    const bytes = String(new URLSearchParams({ files: JSON.stringify(files) })).length;
    if (jobs.length > 0 && jobs.length <= undoLimits.files && bytes <= undoLimits.bytes) return { address: destination.undoAddress, files };
  }
  return undefined;
}

/**
 * @param {HTMLTemplateElement} template
 * @param {Report} report
 * @returns {HTMLElement}
 */
export function drawReport(template, report) {
  const element = find(document.importNode(template.content, true), "li", HTMLElement);
  element.dataset.tone = report.tone;
  find(element, "[data-text]", HTMLElement).textContent = report.text;
  const link = find(element, "a", HTMLAnchorElement);
  link.href = report.folder.page;
  find(link, "bdi", HTMLElement).textContent = report.folder.name;

  const share = find(element, "[data-share]", HTMLAnchorElement);
  if (report.sharePage) share.href = report.sharePage;
  else share.remove();

  const emptyList = find(element, "details", HTMLDetailsElement);
  emptyList.replaceWith(...report.lists.map((list) => drawList(emptyList, list)));

  const form = find(element, "form", HTMLFormElement);
  if (!report.undo) {
    form.remove();
    return element;
  }
  form.action = report.undo.address;
  const files = JSON.stringify(report.undo.files);
  form.addEventListener("formdata", ({ formData }) => {
    formData.set("files", files);
    formData.set("back", location.pathname + location.search);
  });
  return element;
}

/**
 * @param {HTMLDetailsElement} emptyList
 * @param {Report["lists"][number]} list
 */
function drawList(emptyList, { heading, paths, total }) {
  const details = document.importNode(emptyList, true);
  find(details, "summary", HTMLElement).textContent = `${heading}: ${count(total, "file")}`;
  const lines = total > paths.length ? [...paths, `and ${(total - paths.length).toLocaleString("en")} more`] : paths;
  const names = find(details, "ol", HTMLElement);
  for (const line of lines) names.appendChild(document.createElement("li")).textContent = line;
  return details;
}
