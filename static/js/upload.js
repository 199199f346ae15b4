// Uploads what is dropped on a folder's page or chosen with its buttons. The uploads go on while pages change.
import { leadsToFile } from "./answer.js";
import { find } from "./dom.js";
import { onPage, refresh } from "./page.js";
import { Batch } from "./upload/batch.js";
import { Destination } from "./upload/destination.js";
import { rememberMissing, takeInterrupted } from "./upload/interrupted.js";
import { Panel } from "./upload/panel.js";
import { fromDrop, fromInput } from "./upload/picked.js";
import { Queue } from "./upload/queue.js";
import { reportOn } from "./upload/report.js";

/** @import { Picked } from "./upload/picked.js" */

const redrawEvery = 250;
const rememberEvery = 2000;

const template = find(document, "template[data-uploads-of]", HTMLTemplateElement);
const user = template.dataset.uploadsOf ?? "";
const queue = new Queue();
/** @type {Set<Batch>} the unfinished ones */
const batches = new Set();
const panel = new Panel(template, queue, batches);

/**
 * @param {HTMLElement} root
 * @param {Picked[] | Promise<Picked[]>} picking
 */
async function start(root, picking) {
  const batch = new Batch(new Destination(root));
  batches.add(batch);
  await batch.start(picking, queue);
  rememberMissing(user, [...batches], false);
  finishBatches();
  panel.draw();
}

/** Reports on the batches that have ended, and shows their files if the page lists that bucket. */
function finishBatches() {
  for (const batch of batches) {
    if (!batch.isFinished()) continue;
    batches.delete(batch);
    rememberMissing(user, [...batches], false);
    const report = reportOn(batch);
    if (report) panel.report(report);
    panel.draw();
    const root = document.querySelector("[data-upload]");
    if (report && root instanceof HTMLElement && new Destination(root).url.pathname === batch.destination.url.pathname) refresh();
  }
}

/**
 * @param {HTMLElement} root
 * @param {AbortSignal} signal
 */
function acceptChoices(root, signal) {
  for (const input of root.querySelectorAll("input")) {
    for (const button of document.querySelectorAll(`[data-opens="${input.id}"]`)) {
      button.addEventListener("click", () => input.click(), { signal });
    }
    input.addEventListener("change", () => {
      if (input.files) void start(root, fromInput(input.files));
      input.value = ""; // Choosing the same file again must be a change.
    }, { signal });
  }
}

/**
 * @param {HTMLElement} root
 * @param {AbortSignal} signal
 */
function acceptDrops(root, signal) {
  const hint = find(root, ".drop-hint", HTMLElement);
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    hint.hidden = false;
  }, { signal });
  document.addEventListener("dragleave", (event) => {
    if (!event.relatedTarget) hint.hidden = true;
  }, { signal });
  document.addEventListener("drop", (event) => {
    hint.hidden = true;
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    void start(root, fromDrop(event.dataTransfer));
  }, { signal });
}

/** Has the browser ask before the tab is closed, reloaded or sent elsewhere during an upload. */
function guardAgainstLeaving() {
  let isDownload = false;
  window.navigation?.addEventListener("navigate", (event) => (isDownload = leadsToFile(event)));
  window.addEventListener("beforeunload", (event) => {
    const isBusy = [...batches].some((batch) => batch.isChecking || batch.having("waiting", "sending").length > 0);
    if (isBusy && !isDownload) event.preventDefault();
    isDownload = false;
  });
  window.addEventListener("pagehide", () => rememberMissing(user, [...batches], true));
}

// Files end by the thousand, so their batches are looked at once for many of them.
let isCheckDue = false;
queue.onChange = () => {
  if (isCheckDue) return;
  isCheckDue = true;
  setTimeout(() => {
    isCheckDue = false;
    finishBatches();
  }, 20);
};
setInterval(() => batches.size > 0 && panel.draw(), redrawEvery);
setInterval(() => batches.size > 0 && rememberMissing(user, [...batches], false), rememberEvery);
guardAgainstLeaving();

let shownAddress = location.href;
onPage((signal) => {
  if (shownAddress !== location.href) panel.dropPlainReports();
  shownAddress = location.href;
  for (const report of takeInterrupted(user)) panel.report(report);
  panel.draw();
  const root = document.querySelector("[data-upload]");
  if (!(root instanceof HTMLElement)) return;
  acceptChoices(root, signal);
  acceptDrops(root, signal);
});
