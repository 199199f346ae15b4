/** @import { Picked } from "./picked.js" */

/** @typedef {{ keys: string[], bytes: number, shown: string }} Loss the files that an upload would destroy, and as of when */

const keysPerQuestion = 500;

/** The folder that files are sent to. */
export class Destination {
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
   * Asks what these files would overwrite for good.
   * @param {Picked[]} files
   * @returns {Promise<Loss>}
   */
  async lossFrom(files) {
    /** @type {Loss} */
    const total = { keys: [], bytes: 0, shown: "" };
    for (let start = 0; start < files.length; start += keysPerQuestion) {
      const keys = files.slice(start, start + keysPerQuestion).map((file) => ["key", this.keyOf(file)]);
      const reply = await fetch(`${this.url.pathname}/loss`, {
        method: "POST",
        headers: { Accept: "application/json" },
        body: new URLSearchParams(keys),
      });
      const answer = await reply.json();
      if (!reply.ok) throw new Error(answer.message);
      total.keys.push(...answer.keys);
      total.bytes += answer.bytes;
      total.shown ||= answer.shown;
    }
    return total;
  }

  /**
   * Sends one file. Unlike fetch, XMLHttpRequest reports how much has gone.
   * @param {Picked} file
   * @param {{ consent: string | undefined, signal: AbortSignal, onProgress: (sent: number) => void }} options
   * @returns {Promise<void>}
   */
  send(file, { consent, signal, onProgress }) {
    const query = new URLSearchParams({ key: this.keyOf(file), ...(consent ? { replace: "1", shown: consent } : {}) });
    return new Promise((resolve, reject) => {
      const request = new XMLHttpRequest();
      const abort = () => request.abort();
      request.open("PUT", `${this.url.pathname}?${query}`);
      request.setRequestHeader("Accept", "application/json");
      request.responseType = "json";
      request.upload.onprogress = (event) => onProgress(event.loaded);
      request.onloadend = () => {
        signal.removeEventListener("abort", abort);
        if (request.status === 201) resolve();
        else reject(new Error(signal.aborted ? "Cancelled." : reasonFor(request)));
      };
      signal.addEventListener("abort", abort);
      request.send(file.content);
    });
  }
}

/** @param {XMLHttpRequest} request */
function reasonFor(request) {
  if (request.status === 0) return "The connection was lost, or the file could not be read.";
  return request.response?.message ?? `The server answered ${request.status}.`;
}
