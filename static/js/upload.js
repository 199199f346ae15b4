import { find } from "./dom.js";
import { count, size } from "./format.js";
import { settleOverwrites } from "./overwrite.js";
import { fromDrop, fromInput } from "./picked.js";
import { Progress } from "./progress.js";
import { bytesOf, Queue } from "./queue.js";
import { Destination } from "./transfer.js";

/** @import { Picked } from "./picked.js" */
/** @typedef {(picking: Picked[] | Promise<Picked[]>) => Promise<void>} Start */

/** Uploads what is dropped on the page or chosen with its buttons, with progress. */
function enhanceUploads() {
  const root = document.querySelector("[data-upload]");
  if (!(root instanceof HTMLElement)) return;
  const destination = new Destination(root.dataset.upload ?? "");
  const queue = new Queue(destination);
  const progress = new Progress(find(root, ".uploads", HTMLElement), queue);
  queue.onDone = () => {
    sessionStorage.setItem("cairn.uploaded", outcomeOf(queue));
    location.reload();
  };

  /** @type {Start} */
  const start = async (picking) => {
    try {
      const uploads = await settleOverwrites(destination, await picking);
      if (uploads.length === 0) return;
      queue.add(uploads);
      progress.show();
    } catch (error) {
      progress.report(error instanceof Error ? error.message : String(error));
    }
  };

  window.addEventListener("beforeunload", (event) => {
    if (queue.having("waiting", "sending").length > 0) event.preventDefault();
  });
  window.addEventListener("pagehide", () => rememberInterrupted(queue));
  acceptChoices(root, start);
  acceptDrops(find(root, ".drop-hint", HTMLElement), start);
  showLeftMessage("uploaded");
  showLeftMessage("interrupted");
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

/** @param {Queue} queue */
function outcomeOf(queue) {
  const [stored, cancelled] = [queue.having("stored"), queue.having("cancelled")];
  const uploaded = `Uploaded ${count(stored.length, "file")} (${size(bytesOf(stored))}).`;
  if (cancelled.length === 0) return uploaded;
  return `${stored.length > 0 ? uploaded : ""} Cancelled ${count(cancelled.length, "upload")}.`.trim();
}

/** @param {Queue} queue */
function rememberInterrupted(queue) {
  const begun = queue.having("waiting", "sending", "paused", "failed").filter((job) => job.parted?.id);
  if (begun.length === 0) return;
  const names = begun.map((job) => queue.destination.keyOf(job.upload)).join(", ");
  sessionStorage.setItem("cairn.interrupted", `Not finished: ${names}. Upload the same file to the same folder, and it continues where it stopped.`);
}

/**
 * Shows a message that was left just before the page reloaded.
 * @param {"uploaded" | "interrupted"} kind
 */
function showLeftMessage(kind) {
  const message = sessionStorage.getItem(`cairn.${kind}`);
  sessionStorage.removeItem(`cairn.${kind}`);
  if (!message) return;
  const notice = find(document, `[data-${kind}]`, HTMLElement);
  find(notice, ".notice > div", HTMLElement).textContent = message;
  notice.hidden = false;
}

enhanceUploads();
