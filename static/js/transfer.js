import { Channel } from "./channel.js";
import { hasStatus, request } from "./request.js";

/** @import { Picked } from "./picked.js" */

/**
 * Loss is the files that an upload would replace, as of when, and whether they could not be brought back.
 * @typedef {{ keys: string[], bytes: number, shown: string, forGood: boolean }} Loss
 */

const keysPerQuestion = 500;

/** The folder that files are sent to. */
export class Destination {
  channel = new Channel();

  /** @param {string} address the upload route, with the folder in its query */
  constructor(address) {
    this.url = new URL(address, location.href);
    this.folder = this.url.searchParams.get("prefix") ?? "";
  }

  /** @param {Picked} file */
  keyOf(file) {
    return this.folder + file.path;
  }

  /**
   * Asks what these files would replace, where no version of it is kept.
   * @param {Picked[]} files
   * @returns {Promise<Loss>}
   */
  async lossFrom(files) {
    /** @type {Loss} */
    const total = { keys: [], bytes: 0, shown: "", forGood: false };
    for (let start = 0, count = keysPerQuestion; start < files.length; ) {
      const keys = files.slice(start, start + count).map((file) => ["key", this.keyOf(file)]);
      try {
        const answer = await request("POST", `${this.url.pathname}/loss`, new URLSearchParams(keys));
        total.keys.push(...answer.keys);
        total.bytes += answer.bytes;
        total.shown ||= answer.shown;
        total.forGood ||= answer.forGood;
        start += count;
      } catch (error) {
        if (!hasStatus(error, 413) || count === 1) throw error;
        count = Math.ceil(count / 2);
      }
    }
    return total;
  }
}
