import { find } from "./dom.js";
import { count, size } from "./format.js";

/** @import { Picked } from "./picked.js" */
/** @import { Upload } from "./job.js" */
/** @import { Destination, Loss } from "./transfer.js" */

/**
 * Asks before an upload replaces anything in a bucket that is not keeping versions, and returns the files to send.
 * @param {Destination} destination
 * @param {Picked[]} files
 * @returns {Promise<Upload[]>}
 */
export async function settleOverwrites(destination, files) {
  // Only a bucket that is not keeping versions has this dialog.
  const dialog = document.querySelector("dialog[data-overwrite]");
  if (!(dialog instanceof HTMLDialogElement)) return files;

  const loss = await destination.lossFrom(files);
  const doomed = new Set(loss.keys);
  /** @type {Upload[]} */
  const uploads = files.map((file) => (doomed.has(destination.keyOf(file)) ? { ...file, consent: loss.shown } : file));
  const answer = doomed.size > 0 ? await ask(dialog, loss) : "replace";
  if (answer === "replace") return uploads;
  return answer === "skip" ? uploads.filter((upload) => !upload.consent) : [];
}

/**
 * @param {HTMLDialogElement} dialog
 * @param {Loss} loss
 * @returns {Promise<string>} the value of the button pressed
 */
function ask(dialog, loss) {
  find(dialog, "[data-loss]", HTMLElement).textContent = `${count(loss.keys.length, "file")} (${size(loss.bytes)})`;
  dialog.returnValue = "";
  // The dialog asks for the bucket's name only if the files could not be brought back.
  const typed = dialog.querySelector("input");
  if (typed) {
    const replace = find(dialog, "[value=replace]", HTMLButtonElement);
    typed.value = "";
    replace.disabled = true;
    typed.oninput = () => (replace.disabled = typed.value.trim() !== dialog.dataset.overwrite);
  } else if (loss.forGood) {
    throw new Error("Soft delete has been turned off for this bucket. Reload the page, and upload again.");
  }
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue)));
}
