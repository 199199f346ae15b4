import { find } from "./dom.js";
import { count, size } from "./format.js";
import { settleOverwrites } from "./overwrite.js";
import { fromDrop, fromInput } from "./picked.js";
import { Progress } from "./progress.js";
import { Queue } from "./queue.js";
import { Destination } from "./transfer.js";

/** @import { Picked } from "./picked.js" */
/** @typedef {(picking: Picked[] | Promise<Picked[]>) => Promise<void>} Start */

const outcomeKey = "cairn.uploaded";

/** Uploads what is dropped on the page or chosen with its buttons, with progress. */
export function enhanceUploads() {
  const root = document.querySelector("[data-upload]");
  if (!(root instanceof HTMLElement)) return;
  const destination = new Destination(root.dataset.upload ?? "");
  const progress = new Progress(find(root, ".uploads", HTMLElement));
  const queue = new Queue(destination, progress, () => {
    sessionStorage.setItem(outcomeKey, `Uploaded ${count(progress.files, "file")} (${size(progress.bytes)}).`);
    location.reload();
  });

  /** @type {Start} */
  const start = async (picking) => {
    try {
      const uploads = await settleOverwrites(destination, await picking);
      if (uploads.length > 0) queue.add(uploads);
    } catch (error) {
      progress.report(error instanceof Error ? error.message : String(error));
      if (queue.workers === 0) progress.stop(queue.unsent.length);
    }
  };

  progress.cancel.onclick = () => queue.cancel();
  progress.retry.onclick = () => queue.retry();
  progress.close.onclick = () => location.reload();
  window.addEventListener("beforeunload", (event) => {
    if (queue.workers > 0) event.preventDefault();
  });
  acceptChoices(root, start);
  acceptDrops(find(root, ".drop-hint", HTMLElement), start);
  showOutcome();
}

/**
 * @param {HTMLElement} root
 * @param {Start} start
 */
function acceptChoices(root, start) {
  for (const input of root.querySelectorAll("input")) {
    if (input.type !== "file") continue;
    for (const button of document.querySelectorAll(`[data-opens="${input.id}"]`)) {
      button.addEventListener("click", () => input.click());
    }
    input.addEventListener("change", () => {
      if (input.files) void start(fromInput(input.files));
      input.value = ""; // so that choosing the same file again is a change
    });
  }
}

/**
 * @param {HTMLElement} hint
 * @param {Start} start
 */
function acceptDrops(hint, start) {
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    hint.hidden = false;
  });
  document.addEventListener("dragleave", (event) => {
    if (!event.relatedTarget) hint.hidden = true;
  });
  document.addEventListener("drop", (event) => {
    hint.hidden = true;
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    void start(fromDrop(event.dataTransfer));
  });
}

/** Reports the upload that ended just before the page reloaded. */
function showOutcome() {
  const outcome = sessionStorage.getItem(outcomeKey);
  sessionStorage.removeItem(outcomeKey);
  if (!outcome) return;
  const notice = find(document, "[data-uploaded]", HTMLElement);
  find(notice, ".notice > div", HTMLElement).textContent = outcome;
  notice.hidden = false;
}
