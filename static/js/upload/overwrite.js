import { find } from "../dom.js";
import { count, size } from "../format.js";

/** @import { Picked } from "./picked.js" */
/** @import { Upload } from "./job.js" */
/** @import { Destination, Survey } from "./destination.js" */

/**
 * Asks before an upload replaces anything in a bucket that is not keeping versions, and returns the files to send.
 * @param {Destination} destination
 * @param {Picked[]} files
 * @param {Survey} survey
 * @returns {Promise<Upload[]>}
 */
export async function settleOverwrites(destination, files, survey) {
  const isDoomed = (/** @type {Picked} */ file) => survey.doomed.has(destination.keyOf(file));
  const doomed = files.filter(isDoomed);
  // Without the question there is no consent, and the server refuses what would need it.
  if (doomed.length === 0 || !destination.question) return files;

  const bytes = doomed.reduce((sum, file) => sum + (survey.doomed.get(destination.keyOf(file)) ?? 0), 0);
  const answer = await ask(destination.question, `${count(doomed.length, "file")} (${size(bytes)})`, survey.forGood);
  if (answer === "replace") return files.map((file) => (isDoomed(file) ? { ...file, consent: survey.shown } : file));
  return answer === "skip" ? files.filter((file) => !isDoomed(file)) : [];
}

/**
 * @param {HTMLDialogElement} question
 * @param {string} loss
 * @param {boolean} forGood
 * @returns {Promise<string>} the value of the button pressed
 */
async function ask(question, loss, forGood) {
  const dialog = document.importNode(question, true);
  find(dialog, "[data-loss]", HTMLElement).textContent = loss;
  // The dialog asks for the bucket's name only if the files could not be brought back.
  const typed = dialog.querySelector("input");
  if (typed) {
    const replace = find(dialog, "[value=replace]", HTMLButtonElement);
    replace.disabled = true;
    typed.oninput = () => (replace.disabled = typed.value.trim() !== dialog.dataset.overwrite);
  } else if (forGood) {
    throw new Error("Soft delete has been turned off for this bucket. Reload the page, and upload again.");
  }
  document.body.prepend(dialog);
  dialog.showModal();
  await new Promise((resolve) => (dialog.onclose = resolve));
  dialog.remove();
  return dialog.returnValue;
}
