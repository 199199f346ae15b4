import { hasStatus, request } from "./request.js";

/** @import { Picked } from "./picked.js" */

/**
 * Survey is what a folder already holds under the names of an upload's files.
 * @typedef {object} Survey
 * @property {Map<string, Existing>} existing by key
 * @property {Map<string, number>} doomed by key, the size of each version that an upload would take out of its history
 * @property {string} shown when the server looked
 * @property {boolean} forGood true if the doomed versions could not be brought back
 */

/**
 * @typedef {object} Existing
 * @property {string} key
 * @property {number} size
 * @property {string} version
 * @property {string} [sharePage] is set if the version is shared by itself
 */

const keysPerQuestion = 500;

/** The folder that files are sent to. */
export class Destination {
  /** @param {HTMLElement} root the page's element that describes it */
  constructor(root) {
    this.url = new URL(root.dataset.upload ?? "", location.href);
    this.folder = this.url.searchParams.get("prefix") ?? "";
    this.name = root.dataset.folderName ?? "";
    this.page = root.dataset.folderPage ?? "";
    /** It is empty if this person could not undo an upload here. */
    this.undoAddress = root.dataset.undo ?? "";
    /** Only a bucket that is not keeping versions has this. */
    this.question = root.querySelector("template")?.content.querySelector("dialog");
  }

  /** @param {Picked} file */
  keyOf(file) {
    return this.folder + file.path;
  }

  /**
   * @param {Picked[]} files
   * @param {AbortSignal} signal
   * @returns {Promise<Survey>}
   */
  async survey(files, signal) {
    /** @type {Survey} */
    const survey = { existing: new Map(), doomed: new Map(), shown: "", forGood: false };
    for (let start = 0, count = keysPerQuestion; start < files.length; ) {
      const keys = files.slice(start, start + count).map((file) => ["key", this.keyOf(file)]);
      try {
        const answer = await request("POST", `${this.url.pathname}/loss`, new URLSearchParams(keys), { signal });
        for (const file of answer.existing) survey.existing.set(file.key, file);
        for (const [index, key] of answer.keys.entries()) survey.doomed.set(key, answer.sizes[index]);
        survey.shown ||= answer.shown;
        survey.forGood ||= answer.forGood;
        start += count;
      } catch (error) {
        if (!hasStatus(error, 413) || count === 1) throw error;
        count = Math.ceil(count / 2);
      }
    }
    return survey;
  }
}
